/** Converts between graphs and their places in the list. Not part of the API. */
@NullMarked
package trifree.generator.internal.rank;

import org.jspecify.annotations.NullMarked;
