/** The census as a job, and the published totals that judge it. Not part of the API. */
@NullMarked
package trifree.compare.internal.census;

import org.jspecify.annotations.NullMarked;
