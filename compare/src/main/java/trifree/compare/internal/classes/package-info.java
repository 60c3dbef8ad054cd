/** A count of isomorphism classes as a job, for checkpoints and clusters. */
@NullMarked
package trifree.compare.internal.classes;

import org.jspecify.annotations.NullMarked;
