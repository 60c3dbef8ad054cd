/** Messages and lines of text. Not part of the API. */
@NullMarked
package trifree.core.internal.text;

import org.jspecify.annotations.NullMarked;
