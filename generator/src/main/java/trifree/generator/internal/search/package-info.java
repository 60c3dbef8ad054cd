/** The tuned listing of labeled graphs. Not part of the API. */
@NullMarked
package trifree.generator.internal.search;

import org.jspecify.annotations.NullMarked;
