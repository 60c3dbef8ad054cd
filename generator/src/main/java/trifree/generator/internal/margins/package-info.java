/**
 * Counts and samples the 0/1 matrices with given row and column sums, at any size. It needs no bit
 * sets, because only the multiset of the column sums that are left matters.
 */
@NullMarked
package trifree.generator.internal.margins;

import org.jspecify.annotations.NullMarked;
