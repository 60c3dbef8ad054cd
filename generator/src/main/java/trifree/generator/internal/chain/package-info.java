/**
 * Approximate samples from a Markov chain on pairings, and the measurement of how fast it forgets.
 */
@NullMarked
package trifree.generator.internal.chain;

import org.jspecify.annotations.NullMarked;
