/**
 * Runs the blocks of a census or comparison, and the slices of a listing, on Apache Spark. The
 * commands and their output are those of the command line.
 */
@NullMarked
package trifree.spark;

import org.jspecify.annotations.NullMarked;
