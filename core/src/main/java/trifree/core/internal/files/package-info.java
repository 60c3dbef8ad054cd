/** Files that appear whole, and failures in plain words. Not part of the API. */
@NullMarked
package trifree.core.internal.files;

import org.jspecify.annotations.NullMarked;
