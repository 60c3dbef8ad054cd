/** The formats that hold a graph, which gives its degrees. */
@NullMarked
package trifree.formats.internal.networks;

import org.jspecify.annotations.NullMarked;
