/**
 * Wang's algorithm as published (arXiv:2601.15943), to be read beside the paper. Not part of the
 * API.
 */
@NullMarked
package trifree.generator.internal.reference;

import org.jspecify.annotations.NullMarked;
