/**
 * Reads degree sequences from the files that people have: lists, tables, histograms, graphs and
 * what consoles print. {@link trifree.compare.read.SequenceFiles} is the way in.
 */
@NullMarked
package trifree.compare.read;

import org.jspecify.annotations.NullMarked;
