/** Runs other programs, and ends them with all that they started. Not part of the API. */
@NullMarked
package trifree.core.internal.process;

import org.jspecify.annotations.NullMarked;
