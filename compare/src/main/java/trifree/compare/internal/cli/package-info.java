/**
 * The command line. It parses and prints; the work is done by the library. Its classes are not part
 * of the API.
 */
@NullMarked
package trifree.compare.internal.cli;

import org.jspecify.annotations.NullMarked;
