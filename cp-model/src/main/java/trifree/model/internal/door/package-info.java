/** What other modules may use of the solver models, beside the public API. */
@NullMarked
package trifree.model.internal.door;

import org.jspecify.annotations.NullMarked;
