/**
 * Counts isomorphism classes without listing them. By Burnside's lemma their number is the mean,
 * over the permutations that keep the degrees, of the realizations that a permutation fixes.
 */
@NullMarked
package trifree.generator.internal.burnside;

import org.jspecify.annotations.NullMarked;
