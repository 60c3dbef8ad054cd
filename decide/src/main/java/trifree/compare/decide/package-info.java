/**
 * Decides P(d,r) with evidence. The portfolio lives here because it uses both the generator and the
 * solvers.
 */
@NullMarked
package trifree.compare.decide;

import org.jspecify.annotations.NullMarked;
