/** Checks engines against each other, and other programs' output against the truth. */
@NullMarked
package trifree.compare.check;

import org.jspecify.annotations.NullMarked;
