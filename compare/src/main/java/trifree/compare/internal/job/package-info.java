/** Long runs cut into blocks, and where those are computed. Not part of the API. */
@NullMarked
package trifree.compare.internal.job;

import org.jspecify.annotations.NullMarked;
