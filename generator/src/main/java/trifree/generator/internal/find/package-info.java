/** Finds one realization, by a construction or by the exact search. Not part of the API. */
@NullMarked
package trifree.generator.internal.find;

import org.jspecify.annotations.NullMarked;
