/** The cache of exact counts that the memoized walks share. Not part of the API. */
@NullMarked
package trifree.generator.internal.memo;

import org.jspecify.annotations.NullMarked;
