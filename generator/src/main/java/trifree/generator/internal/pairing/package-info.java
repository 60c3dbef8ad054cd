/**
 * Random pairings of the stubs of a degree sequence, and their defects: what keeps a pairing from
 * being a realization. Cooling, the Markov chain and redrawing all work on them. A new kind of
 * graph is one more kind of {@code Defects}.
 */
@NullMarked
package trifree.generator.internal.pairing;

import org.jspecify.annotations.NullMarked;
