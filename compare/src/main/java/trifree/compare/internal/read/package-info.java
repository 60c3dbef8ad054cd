/** Reads the files that people bring. Not part of the API. */
@NullMarked
package trifree.compare.internal.read;

import org.jspecify.annotations.NullMarked;
