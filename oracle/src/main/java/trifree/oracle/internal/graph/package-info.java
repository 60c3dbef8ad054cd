/**
 * The checker of graphs and the canonical form. They see neither the generator nor the solvers. Not
 * part of the API.
 */
@NullMarked
package trifree.oracle.internal.graph;

import org.jspecify.annotations.NullMarked;
