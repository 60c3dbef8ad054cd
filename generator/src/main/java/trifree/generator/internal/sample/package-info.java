/** Exactly uniform random realizations. Not part of the API. */
@NullMarked
package trifree.generator.internal.sample;

import org.jspecify.annotations.NullMarked;
