/**
 * Turns the weights of the two estimators into an interval, and judges whether it can be trusted.
 * All choices go by work done and never by a clock, so a seed gives one answer.
 */
@NullMarked
package trifree.generator.internal.estimate;

import org.jspecify.annotations.NullMarked;
