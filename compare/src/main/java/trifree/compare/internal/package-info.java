/**
 * What the checks share: the independent checker of graphs, and the way long runs are cut into
 * blocks. Not part of the API.
 */
@NullMarked
package trifree.compare.internal;

import org.jspecify.annotations.NullMarked;
