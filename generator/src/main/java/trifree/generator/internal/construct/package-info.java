/** Ways to build one realization without an exhaustive search. Not part of the API. */
@NullMarked
package trifree.generator.internal.construct;

import org.jspecify.annotations.NullMarked;
