/**
 * Turns a certificate into numbered steps that a person can check. The steps are written while the
 * certificate is replayed, and each remembers the earlier ones that it uses, so that only those
 * which the contradiction needs are shown.
 */
@NullMarked
package trifree.decide.internal.argument;

import org.jspecify.annotations.NullMarked;
