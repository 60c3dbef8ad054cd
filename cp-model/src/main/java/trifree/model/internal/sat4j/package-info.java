/** Enumerating and deciding with Sat4j. Not part of the API. */
@NullMarked
package trifree.model.internal.sat4j;

import org.jspecify.annotations.NullMarked;
