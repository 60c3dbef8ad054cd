/**
 * The estimator that builds a realization vertex by vertex and weighs it by 1 over its chance. It
 * shares no code with cooling or with the counter.
 */
@NullMarked
package trifree.generator.internal.sequential;

import org.jspecify.annotations.NullMarked;
