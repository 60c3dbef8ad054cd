/**
 * Wang's algorithm as published (arXiv:2601.15943), to be read beside the paper. Not part of the
 * API.
 *
 * <ul>
 *   <li>Stage 1: {@code Mantel}, {@code Residue} and {@code Murphy}, called by {@code
 *       ReferenceEngine.stageOne}.
 *   <li>The tree T(d) is {@code SearchTree}, and the graph G is {@code PartialGraph}.
 *   <li>C_k and the first r_k-subset: {@code firstNeighbours}. F_k: {@code forbiddenSet}. R'(v_k):
 *       {@code nextNeighbours}.
 *   <li>Checks (i) to (iii): {@code passesChecks}. As in the paper, they apply only until a vertex
 *       has its first subset.
 *   <li>The bipartite extension: {@code BipartiteSplit} before the tree, and {@code finish} at its
 *       leaves. The former is exact, which covers the seven rules that the paper cites.
 * </ul>
 *
 * <p>Elsewhere, the problems (A), (B) and (C) are {@code Decider}, {@code Listing} and {@code
 * Sampler}; ω(d) and Ω(d) are {@code Explainer} and {@code LargestClique}; and the checks against
 * OEIS are {@code Census} and {@code Published}.
 */
@NullMarked
package trifree.generator.internal.reference;

import org.jspecify.annotations.NullMarked;
