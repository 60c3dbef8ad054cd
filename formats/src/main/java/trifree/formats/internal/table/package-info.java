/** The table of input formats, and the choice among them. */
@NullMarked
package trifree.formats.internal.table;

import org.jspecify.annotations.NullMarked;
