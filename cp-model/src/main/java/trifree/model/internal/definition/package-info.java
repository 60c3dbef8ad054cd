/** The definition of a realization, as Boolean constraints. Not part of the API. */
@NullMarked
package trifree.model.internal.definition;

import org.jspecify.annotations.NullMarked;
