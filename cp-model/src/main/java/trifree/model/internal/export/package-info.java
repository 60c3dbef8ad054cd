/** The model in the text formats of other solvers. Not part of the API. */
@NullMarked
package trifree.model.internal.export;

import org.jspecify.annotations.NullMarked;
