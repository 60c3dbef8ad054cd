/**
 * Runs commands for the Python package, many in one process. The protocol is private, since a wheel
 * holds the jar that matches it. Not part of the API.
 */
@NullMarked
package trifree.cli.internal.worker;

import org.jspecify.annotations.NullMarked;
