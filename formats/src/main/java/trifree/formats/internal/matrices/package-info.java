/** The formats that hold a matrix: a graph if it is symmetric, and otherwise two sides. */
@NullMarked
package trifree.formats.internal.matrices;

import org.jspecify.annotations.NullMarked;
