/** Graphs and results as text, JSON, XML, HTML and SVG. Not part of the API. */
@NullMarked
package trifree.compare.internal.report;

import org.jspecify.annotations.NullMarked;
