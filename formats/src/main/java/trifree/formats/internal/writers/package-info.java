/** Writes a graph as text, with the numbers of its vertices or with their names. */
@NullMarked
package trifree.formats.internal.writers;

import org.jspecify.annotations.NullMarked;
