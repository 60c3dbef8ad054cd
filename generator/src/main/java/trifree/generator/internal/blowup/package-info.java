/**
 * The search for a realization inside a blow-up of a small triangle-free graph, the template. A
 * blow-up replaces each node by an independent set, and each edge by all edges between two sets.
 * Vertices of one degree at one node of the template form a cell, and all work is on cells, so it
 * hardly grows with the order.
 */
@NullMarked
package trifree.generator.internal.blowup;

import org.jspecify.annotations.NullMarked;
