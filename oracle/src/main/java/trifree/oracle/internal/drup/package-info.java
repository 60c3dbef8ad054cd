/** Checks DRUP proofs. It shares no code with a solver. Not part of the API. */
@NullMarked
package trifree.oracle.internal.drup;

import org.jspecify.annotations.NullMarked;
