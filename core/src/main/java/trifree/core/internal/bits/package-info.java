/** Sets of vertices in one word. Not part of the API. */
@NullMarked
package trifree.core.internal.bits;

import org.jspecify.annotations.NullMarked;
