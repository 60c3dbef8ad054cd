/** How engines and programs are run, checked and timed for a bench. Not part of the API. */
@NullMarked
package trifree.compare.internal.timing;

import org.jspecify.annotations.NullMarked;
