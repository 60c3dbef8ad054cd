/** Tables, JUnit XML, HTML and SVG. Not part of the API. */
@NullMarked
package trifree.cli.internal.report;

import org.jspecify.annotations.NullMarked;
