/**
 * The vocabulary that every engine shares. Text becomes a {@link trifree.core.Query}, and an {@link
 * trifree.core.Engine} answers it with a stream of graphs or an {@link trifree.core.Outcome}.
 */
@NullMarked
package trifree.core;

import org.jspecify.annotations.NullMarked;
