/** Plots of times, as SVG. Not part of the API. */
@NullMarked
package trifree.compare.internal.plot;

import org.jspecify.annotations.NullMarked;
