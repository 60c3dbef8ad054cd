/** Orderly generation of one graph for each isomorphism class. Not part of the API. */
@NullMarked
package trifree.generator.internal.unlabeled;

import org.jspecify.annotations.NullMarked;
