/**
 * The residual state, over which listing, counting, sampling and deciding all walk. Not part of the
 * API.
 */
@NullMarked
package trifree.generator.internal.state;

import org.jspecify.annotations.NullMarked;
