/** Lists the solutions of a solver in order, on any number of threads. Not part of the API. */
@NullMarked
package trifree.model.internal.listing;

import org.jspecify.annotations.NullMarked;
