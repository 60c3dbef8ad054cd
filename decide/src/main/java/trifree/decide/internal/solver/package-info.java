/** Runs a SAT solver that is another program, and reads its answer and its proof. */
@NullMarked
package trifree.decide.internal.solver;

import org.jspecify.annotations.NullMarked;
