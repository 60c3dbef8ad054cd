/**
 * The checkers of certificates. They work in exact arithmetic, and share no code with what finds
 * the certificates. docs/proofs.md gives the rules and the steps. This page is the rest of the
 * format, which stored certificates rely on. The forbidden clique has r vertices, from 3 to 6, and
 * n vertices are not isolated.
 *
 * <h2>Classes</h2>
 *
 * <p>At first there is one class for each positive degree, descending. Class a has s(a) vertices of
 * degree d(a), and s(b|a) counts those of b other than a given vertex of a. The pairs between two
 * classes are all edges, and then the classes are <i>joined</i>; or all non-edges; or all
 * <i>open</i>. The variable y(a,b), from 0 to 1, is the share of them that are edges. For r = 3 it
 * is 0 if d(a) + d(b) &gt; n.
 *
 * <p>{@code split A B X} makes up to two new classes, which come last. The first holds the vertex.
 * The second holds its X known neighbours in B or, in the other case, its known non-neighbours
 * there. Two kinds of case need no new class. For X = 1, the second case is that no vertex of A has
 * a neighbour in B. For X = s(b) &gt; 1, the first case is that every vertex of A has all of B.
 *
 * <h2>Deductions</h2>
 *
 * <p>These are repeated in each case until nothing changes. Then, from the last class down, each is
 * merged into the first that has its degree and its pairs.
 *
 * <ul>
 *   <li>Two classes are not joined if their known common neighbours include a known clique of r -
 *       2.
 *   <li>A class that has its degree is joined to no more.
 *   <li>A class that needs all its open pairs gets them, if none lies inside it.
 *   <li>For r = 3, two classes are not joined if their missing neighbours do not fit side by side
 *       into their open pairs. Each other's known neighbours are left out.
 * </ul>
 *
 * <h2>Rows</h2>
 *
 * <p>A {@code sum} gives each row a whole multiplier, not negative for an inequality. It holds if
 * the weighted sum fails for all y from 0 to 1.
 *
 * <p>{@code dA} is the mean degree in a class: Σ_b s(b|a) y(a,b) = d(a).
 *
 * <p>{@code nA} is Σ_b s(b|a) (d(b) + k(a,b)) y(a,b) ≤ Σ_b s(b) k(a,b) + 2t. The neighbours of a
 * vertex have at most t edges among them, where t is Turán's number for d(a) vertices and no clique
 * of r - 1. Their other edges end outside, and a vertex there takes at most k of them. k(a,b) is
 * the least of three numbers: the vertices that may be joined to both classes; d(a), less the known
 * neighbours of a that b may not have; and the same with a and b exchanged.
 *
 * <p>The other two rows are means over all choices of different vertices, one from each class that
 * the row names. Let T be 1, less 1 - y for each pair of those vertices. T is a lower bound on the
 * chance that they are a clique.
 *
 * <p>{@code tA,B,C…} names r classes, and says T ≤ 0.
 *
 * <p>{@code pA,…,B,LETTERS} names r - 1 classes, and says (d(b) - r + 2) T ≤ Σ_c m(c) z(c). If the
 * vertices are a clique, then the one from b, called v, needs d(b) - r + 2 more neighbours w, and
 * each w misses some other vertex of the clique. m(c) counts the vertices of c that were not
 * chosen. Each class c has a letter, in order, which says what z(c) is:
 *
 * <ul>
 *   <li>{@code e}: T, for the condition that the chosen vertices are a clique;
 *   <li>{@code v}: y(b,c), for the condition that w is adjacent to v;
 *   <li>{@code u}: the sum of 1 - y(a,c) over the other named classes a, since w misses one of
 *       them.
 * </ul>
 *
 * <p>For r &gt; 3, the classes with the letter {@code e} may hold at most d(b) - r + 2 vertices w.
 * That keeps the factor of T from being negative, which matters because T is only a lower bound.
 */
@NullMarked
package trifree.oracle.internal.certificate;

import org.jspecify.annotations.NullMarked;
