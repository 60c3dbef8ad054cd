/** A small graph in a buffer, for loops that must leave no garbage. Not part of the API. */
@NullMarked
package trifree.core.internal.matrix;

import org.jspecify.annotations.NullMarked;
