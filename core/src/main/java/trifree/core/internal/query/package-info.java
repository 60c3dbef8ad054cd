/** The parts of a query. Not part of the API. */
@NullMarked
package trifree.core.internal.query;

import org.jspecify.annotations.NullMarked;
