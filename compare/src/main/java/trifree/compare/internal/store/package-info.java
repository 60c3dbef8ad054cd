/** Checkpoints that survive a crash. Not part of the API. */
@NullMarked
package trifree.compare.internal.store;

import org.jspecify.annotations.NullMarked;
