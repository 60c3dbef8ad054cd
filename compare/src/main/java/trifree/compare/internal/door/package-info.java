/** The facts that the command line needs from behind the library's API. Not part of the API. */
@NullMarked
package trifree.compare.internal.door;

import org.jspecify.annotations.NullMarked;
