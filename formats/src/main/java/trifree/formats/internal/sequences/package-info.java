/** The formats that hold degrees. */
@NullMarked
package trifree.formats.internal.sequences;

import org.jspecify.annotations.NullMarked;
