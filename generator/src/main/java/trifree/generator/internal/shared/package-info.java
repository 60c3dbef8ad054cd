/** All that other modules may use of the generator's internals. Not part of the API. */
@NullMarked
package trifree.generator.internal.shared;

import org.jspecify.annotations.NullMarked;
