/** The Choco model. Not part of the API. */
@NullMarked
package trifree.model.internal.choco;

import org.jspecify.annotations.NullMarked;
