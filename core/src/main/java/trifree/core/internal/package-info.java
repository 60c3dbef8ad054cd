/** Plumbing that trifree's modules share. It is not part of the API and changes without notice. */
@NullMarked
package trifree.core.internal;

import org.jspecify.annotations.NullMarked;
