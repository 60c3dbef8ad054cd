/**
 * The linear program over degree classes, and the case analysis that strengthens it. It writes
 * certificates as text, and shares no code with their checker, the generator or the solver models.
 *
 * <p>The slow tests hold it against the exact search on every sequence up to length 14 without
 * triangles, and up to 11 without K4. They also give it the degrees of 100,000 random maximal
 * graphs, of which it must refute none.
 */
@NullMarked
package trifree.decide.internal.refute;

import org.jspecify.annotations.NullMarked;
