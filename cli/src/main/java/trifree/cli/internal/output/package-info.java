/** The standard streams, exit codes, progress and the formats of graphs. Not part of the API. */
@NullMarked
package trifree.cli.internal.output;

import org.jspecify.annotations.NullMarked;
