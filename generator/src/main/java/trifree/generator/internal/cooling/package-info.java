/**
 * The estimator that cools a random pairing until it has no defect. It shares no code with the
 * sequential estimator or with the counter.
 */
@NullMarked
package trifree.generator.internal.cooling;

import org.jspecify.annotations.NullMarked;
