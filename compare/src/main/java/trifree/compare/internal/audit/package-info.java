/**
 * The workings of an audit. {@code Ladder} fixes the inputs by the seed, {@code InputCheck} judges
 * the engine on one of them, and {@code Auditor} shares out the time. Not part of the API.
 */
@NullMarked
package trifree.compare.internal.audit;

import org.jspecify.annotations.NullMarked;
