/** Necessary conditions on a degree sequence, one class each. Not part of the API. */
@NullMarked
package trifree.generator.internal.rules;

import org.jspecify.annotations.NullMarked;
