/** Starts the command line, and builds its manuals. Not part of the API. */
@NullMarked
package trifree.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
