/** Spot checks of engines on a query that is too large to list. Not part of the API. */
@NullMarked
package trifree.compare.internal.spot;

import org.jspecify.annotations.NullMarked;
