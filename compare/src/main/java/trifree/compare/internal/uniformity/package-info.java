/**
 * The statistics by which random graphs are held against the uniform distribution. None depends on
 * the order in which the graphs come.
 */
@NullMarked
package trifree.compare.internal.uniformity;

import org.jspecify.annotations.NullMarked;
