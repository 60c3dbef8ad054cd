/** Counts every graphical sequence of one length, and holds the total against the published one. */
@NullMarked
package trifree.compare.census;

import org.jspecify.annotations.NullMarked;
