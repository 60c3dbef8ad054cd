/** One JSON object a line. Not part of the API. */
@NullMarked
package trifree.formats.internal.json;

import org.jspecify.annotations.NullMarked;
