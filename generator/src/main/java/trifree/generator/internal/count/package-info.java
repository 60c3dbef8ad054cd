/** Exact labeled counts, without listing. Not part of the API. */
@NullMarked
package trifree.generator.internal.count;

import org.jspecify.annotations.NullMarked;
