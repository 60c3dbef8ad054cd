/**
 * Reads what the consoles of R, NumPy, pandas and NetworkX print, from plain text to plain text.
 * Text that is such a printout and cannot be read is an {@link IllegalArgumentException}.
 */
@NullMarked
package trifree.core.internal.printout;

import org.jspecify.annotations.NullMarked;
