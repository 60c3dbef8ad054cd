/** The comparison of all sequences of one length, as a job. Not part of the API. */
@NullMarked
package trifree.compare.internal.sweep;

import org.jspecify.annotations.NullMarked;
