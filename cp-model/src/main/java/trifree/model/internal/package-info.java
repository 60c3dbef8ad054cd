/** The Choco and Sat4j models and their text formats. Not part of the API. */
@NullMarked
package trifree.model.internal;

import org.jspecify.annotations.NullMarked;
