/**
 * The generator's public face: {@link trifree.generator.Realizations} counts, lists, ranks and
 * samples, and {@link trifree.generator.Generators} offers the engines. It needs no solver.
 */
@NullMarked
package trifree.generator;

import org.jspecify.annotations.NullMarked;
