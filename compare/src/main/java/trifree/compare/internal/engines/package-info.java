/** The engines by name, and adapters of them. Not part of the API. */
@NullMarked
package trifree.compare.internal.engines;

import org.jspecify.annotations.NullMarked;
