/**
 * Exactly uniform samples: from the counts of the states, from the counts of the margins, or by
 * redrawing a pairing.
 */
@NullMarked
package trifree.generator.internal.sample;

import org.jspecify.annotations.NullMarked;
