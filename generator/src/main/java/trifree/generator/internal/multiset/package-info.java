/** Degrees without their order, which is all that a count depends on. Not part of the API. */
@NullMarked
package trifree.generator.internal.multiset;

import org.jspecify.annotations.NullMarked;
