/** What other modules may use of the solver models, beside the public API. */
@NullMarked
package trifree.model.internal.shared;

import org.jspecify.annotations.NullMarked;
