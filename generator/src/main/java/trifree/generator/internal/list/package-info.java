/** The tuned listing of labeled graphs. Not part of the API. */
@NullMarked
package trifree.generator.internal.list;

import org.jspecify.annotations.NullMarked;
