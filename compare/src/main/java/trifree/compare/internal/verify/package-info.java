/**
 * The check of another program's list for wrong, repeated and missing graphs. Not part of the API.
 */
@NullMarked
package trifree.compare.internal.verify;

import org.jspecify.annotations.NullMarked;
