/**
 * Memoized walks over the residual state: counts, ranks, samples and the exact decision. Not part
 * of the API.
 */
@NullMarked
package trifree.generator.internal.count;

import org.jspecify.annotations.NullMarked;
