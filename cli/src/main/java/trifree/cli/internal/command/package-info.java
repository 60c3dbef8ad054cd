/**
 * One class for each command. They parse and print; the library does the work. Not part of the API.
 */
@NullMarked
package trifree.cli.internal.command;

import org.jspecify.annotations.NullMarked;
