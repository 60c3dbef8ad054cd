/** What all input formats share: lines, cells, headers, and what a format is. */
@NullMarked
package trifree.formats.internal.rows;

import org.jspecify.annotations.NullMarked;
