/** Rows of results as they are stored. Not part of the API. */
@NullMarked
package trifree.compare.internal.rows;

import org.jspecify.annotations.NullMarked;
