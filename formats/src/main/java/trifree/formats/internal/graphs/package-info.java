/** Reads streams of graphs. Not part of the API. */
@NullMarked
package trifree.formats.internal.graphs;

import org.jspecify.annotations.NullMarked;
