/** The options that commands share, and their way to a query and a budget. Not part of the API. */
@NullMarked
package trifree.cli.internal.input;

import org.jspecify.annotations.NullMarked;
