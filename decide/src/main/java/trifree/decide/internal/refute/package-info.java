/**
 * The linear program over degree classes, and the case analysis that strengthens it. It writes
 * certificates as text, and shares no code with their checker, the generator or the solver models.
 */
@NullMarked
package trifree.decide.internal.refute;

import org.jspecify.annotations.NullMarked;
