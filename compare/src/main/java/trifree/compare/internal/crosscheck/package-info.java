/**
 * Runs engines on the same query, holds their results against each other, and makes a failing input
 * smaller. Not part of the API.
 */
@NullMarked
package trifree.compare.internal.crosscheck;

import org.jspecify.annotations.NullMarked;
