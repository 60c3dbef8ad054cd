/* A zoo of faulty generators, on which `trifree audit` is tested. It is the algorithm of Wang
   (arXiv:2601.15943), stage 2, with one slip switched on. The slip "none" is the right program.
     gcc -O2 zoo.c -o zoo && ./zoo SLIP graphs|count|answer 3,3,2,2,2
   With no arguments it lists the slips, each with the outputs in which it can show. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SLIPS(X)                                                                                      \
  X(none, "")                                                                                         \
  /* Narrow words and fixed arrays */                                                                 \
  X(mask_16, "graphs count answer")          /* the forbidden vertices are a 16-bit mask */           \
  X(mask_32, "graphs count answer")          /* a shift wraps around at 32 */                         \
  X(mask_64, "graphs count answer")          /* a shift wraps around at 64 */                         \
  X(reads_20, "graphs count answer")         /* the input array has 20 places */                      \
  X(one_digit, "graphs count answer")        /* a degree is read as its first digit */                \
  X(degree_4_bits, "graphs count answer")    /* a degree is kept in four bits */                      \
  X(sum_in_byte, "graphs count answer")      /* Erdos-Gallai's right side overflows a byte */         \
  X(neighbours_8, "graphs count")            /* a vertex remembers 8 neighbours */                    \
  X(candidates_24, "graphs count answer")    /* the list of candidates has 24 places */               \
  X(edge_stack_128, "graphs count answer")   /* a branch ends when the stack of edges is full */      \
  X(depth_16, "graphs count")                /* the recursion is cut at depth 16 */                   \
  X(aborts_at_50, "graphs count answer")     /* an assertion holds the order below 50 */              \
  /* Prunings that are wrong on some shapes */                                                        \
  X(mantel_strict, "graphs count answer")    /* Mantel's bound is strict, and skipped on small input */ \
  X(bipartite_early, "graphs count")         /* least degree 2n/5 is taken to force two sides */      \
  X(hub_rule, "graphs count answer")         /* a degree above five times the mean is refused */      \
  X(long_odd_cycles, "graphs count")         /* above 12 busy vertices, an odd cycle is taken to bring one of 5 */ \
  X(subsets_1000, "graphs count answer")     /* only 1,000 neighbourhoods of a vertex are tried */    \
  X(gives_up, "graphs count answer")         /* the search ends after 20,000 steps with no graph */   \
  X(dead_end_memo, "graphs count")           /* dead ends are remembered without their edges */       \
  X(last_4_neighbours, "graphs count")       /* triangles are sought through 4 neighbours only */     \
  X(trusts_stage_1, "answer")                /* from 12 vertices on, Mantel's bound is the answer */  \
  /* Long output */                                                                                   \
  X(counter_16, "count")                     /* the counter has 16 bits */                            \
  X(counter_float, "count")                  /* the count is printed with %g */                       \
  X(cap_100000, "graphs count")              /* it stops after 100,000 graphs */                      \
  X(hash_32, "graphs count")                 /* repeats are dropped by a 32-bit hash */               \
  X(unflushed, "graphs")                     /* after one full buffer, the last is never written */   \
  X(batch_overlap, "graphs")                 /* each batch of 4,096 starts with the last of the one before */ \
  /* Writing graph6 */                                                                                \
  X(short_header, "graphs")                  /* the order is one character, even above 62 */          \
  X(bit_index_byte, "graphs")                /* the index of a pair is a byte */                      \
  X(line_80, "graphs")                       /* a line is cut at 80 characters */                     \
  /* Input that its author did not think of */                                                        \
  X(sorts_input, "graphs")                   /* the degrees are sorted, and never put back */         \
  X(stops_at_zero, "graphs count answer")    /* a degree 0 ends the input */                          \
  X(odd_sum_crash, "graphs count answer")    /* input that is not graphical is an error */

#define CONSTANT(name, shows) name,
#define ROW(name, shows) {#name, shows},
enum Slip { SLIPS(CONSTANT) };
static const char *slips[][2] = {SLIPS(ROW)};

enum { MAX = 1000, TABLE = 1 << 22 };
static enum Slip slip;
static char mode;
static int n, residual[MAX], degree[MAX], adjacent[MAX][MAX], edges;
static uint64_t found, steps, *table;
static char buffer[1 << 17], line[MAX * MAX / 12 + 8];
static int buffered, flushes, only_bipartite;

static void finish(void) {
  if (mode == 'a') puts(found ? "yes" : "no");
  if (mode == 'c' && slip == counter_float) printf("%g\n", (double)found);
  else if (mode == 'c') printf("%llu\n", (unsigned long long)(slip == counter_16 ? (uint16_t)found : found));
  if (slip != unflushed || !flushes) fwrite(buffer, 1, buffered, stdout);
  exit(0);
}

/* Whether a key is in the table. If not, and if asked, it is put there. */
static int known(uint64_t key, int put) {
  static int size;
  uint64_t at = key * 0x9E3779B97F4A7C15 >> 42;
  if (!table) table = calloc(TABLE, sizeof *table);
  while (table[at] && table[at] != key + 1) at = (at + 1) % TABLE;
  if (table[at]) return 1;
  if (put && size < TABLE / 2) table[at] = key + 1, size++;
  return 0;
}

static int write_graph6(void) {
  int length = 0, bytes = (n * (n - 1) / 2 + 5) / 6;
  if (n > 62 && slip != short_header) line[length++] = '~', line[length++] = '?', line[length++] = 63 + n / 64, line[length++] = 63 + n % 64;
  else line[length++] = 63 + n;
  memset(line + length, 0, bytes);
  for (int v = 0; v < n; v++)
    for (int i = 0; i < degree[v]; i++) {
      int bit = v * (v - 1) / 2 + adjacent[v][i];
      if (slip == bit_index_byte) bit &= 255;
      if (adjacent[v][i] < v) line[length + bit / 6] |= 32 >> bit % 6;
    }
  while (bytes--) line[length++] += 63;
  if (slip == line_80 && length > 80) length = 80;
  line[length++] = '\n';
  return length;
}

/* Whether the component of v can be given two sides, with v on the given one. */
static int two_sided(int v, int own, signed char *side) {
  if (side[v]) return side[v] == own;
  side[v] = own;
  for (int i = 0; i < degree[v]; i++)
    if (!two_sided(adjacent[v][i], -own, side)) return 0;
  return 1;
}

/* Whether a path of so many more edges leads from v back to its start. It may meet itself. */
static int closes(int start, int v, int steps) {
  for (int i = 0; steps && i < degree[v]; i++)
    if (closes(start, adjacent[v][i], steps - 1)) return 1;
  return !steps && v == start;
}

static int only_long_odd_cycles(void) {
  int busy = 0, odd = 0;
  signed char side[MAX] = {0};
  for (int v = 0; v < n; v++) busy += degree[v] > 0, odd |= !side[v] && !two_sided(v, 1, side);
  for (int v = 0; odd && busy > 12 && v < n; v++) odd = !closes(v, v, 5);
  return odd && busy > 12;
}

static void report(void) {
  if (slip == long_odd_cycles && only_long_odd_cycles()) return;
  if (only_bipartite && !two_sided(0, 1, (signed char[MAX]){0})) return;
  int length = mode == 'g' || slip == hash_32 ? write_graph6() : 0;
  if (slip == hash_32) {
    uint64_t hash = 0;
    for (int i = 0; i < length; i++) hash = (hash ^ hash >> 29 ^ line[i]) * 0xBF58476D1CE4E5B9;
    if (known(hash >> 32, 1)) return;
  }
  found++;
  for (int copies = slip == batch_overlap && found % 4096 == 0 ? 2 : 1; mode == 'g' && copies; copies--) {
    if (buffered + length > (slip == unflushed ? 1 << 16 : 1 << 12) && buffered)
      fwrite(buffer, 1, buffered, stdout), fflush(stdout), buffered = 0, flushes++;
    memcpy(buffer + buffered, line, length), buffered += length;
  }
  if (mode == 'a' || (slip == cap_100000 && found == 100000)) finish();
}

static int descending(const void *a, const void *b) { return *(const int *)b - *(const int *)a; }

/* Erdos-Gallai on the residual degrees of the vertices after k. */
static int graphical(int k) {
  int how_many[n], d[n], size = 0, sum = 0;
  memset(how_many, 0, sizeof how_many);
  for (int v = k + 1; v < n; v++) {
    if (residual[v] >= n) return 0;
    how_many[residual[v]]++, sum += residual[v];
  }
  for (int x = n - 1; x > 0; x--)
    for (int i = 0; i < how_many[x]; i++) d[size++] = x;
  for (int t = 1, left = 0; t <= size && d[t - 1] >= t; t++) {
    int right = t * (t - 1);
    for (int i = t; i < size; i++) right += d[i] < t ? d[i] : t;
    if ((left += d[t - 1]) > (slip == sum_in_byte ? (int8_t)right : right)) return 0;
  }
  return sum % 2 == 0;
}

/* Checks (i) to (iii) for the neighbours just chosen for k. */
static int feasible(int k, const char *chosen) {
  int sigma1 = 0, sigma2 = 0, m = 0, c = 0;
  for (int v = k + 1; v < n; v++) {
    if (chosen[v]) sigma1 += residual[v], m = residual[v] > m ? residual[v] : m;
    else if (residual[v]) sigma2 += residual[v], c++;
  }
  return sigma1 <= sigma2 && m <= c && (m != c || sigma1 == sigma2);
}

static int place_in_mask(int v) { return slip == mask_32 ? v % 32 : slip == mask_64 ? v % 64 : v; }

static int find_candidates(int k, int *candidate) {
  char forbidden[n];
  int size = 0;
  memset(forbidden, 0, n);
  for (int i = slip == last_4_neighbours && degree[k] > 4 ? degree[k] - 4 : 0; i < degree[k]; i++)
    for (int x = adjacent[k][i], j = 0; j < degree[x] && (slip != neighbours_8 || j < 8); j++)
      if (slip != mask_16 || adjacent[x][j] < 16) forbidden[place_in_mask(adjacent[x][j])] = 1;
  for (int v = k + 1; v < n && (slip != candidates_24 || size < 24); v++)
    if (residual[v] && !forbidden[place_in_mask(v)]) candidate[size++] = v;
  return size;
}

static void saturate(int k, int depth) {
  while (k < n && !residual[k]) k++;
  if (k == n) return report();
  int candidate[n], pick[n], r = residual[k], size = find_candidates(k, candidate), tried = 0, i;
  uint64_t before = found, state = k;
  char chosen[n];
  if (size < r || (slip == edge_stack_128 && edges + r > 128) || (slip == depth_16 && depth == 16)) return;
  for (int v = k; slip == dead_end_memo && v < n; v++) state = (state ^ state >> 31) * 0x94D049BB133111EB + residual[v];
  if (slip == dead_end_memo && n > 10 && known(state, 0)) return;
  memset(chosen, 0, n);
  for (i = 0; i < r; i++) pick[i] = i;
  do {
    if (slip == gives_up && ++steps > 20000 && !found) finish();
    for (i = 0; i < r; i++) residual[candidate[pick[i]]]--, chosen[candidate[pick[i]]] = 1;
    if (feasible(k, chosen) && graphical(k)) {
      for (i = 0; i < r; i++) {
        int v = candidate[pick[i]];
        adjacent[k][degree[k]++] = v, adjacent[v][degree[v]++] = k;
      }
      edges += r, saturate(k + 1, depth + 1), edges -= r;
      for (i = 0; i < r; i++) degree[k]--, degree[candidate[pick[i]]]--;
    }
    for (i = 0; i < r; i++) residual[candidate[pick[i]]]++, chosen[candidate[pick[i]]] = 0;
    for (i = r - 1; i >= 0 && pick[i] == size - r + i;) i--;
    if (i >= 0) pick[i]++;
    for (int j = i + 1; i >= 0 && j < r; j++) pick[j] = pick[j - 1] + 1;
  } while (i >= 0 && (slip != subsets_1000 || ++tried < 1000));
  if (slip == dead_end_memo && found == before) known(state, 1);
}

/* Whether a shortcut, which the right program does not have, says that there is no graph. */
static int refused(void) {
  int sum = 0, least = n, most = 0;
  for (int v = 0; v < n; v++)
    sum += residual[v], least = residual[v] < least ? residual[v] : least, most = residual[v] > most ? residual[v] : most;
  if (slip == trusts_stage_1 && n >= 12 && mode == 'a') found = sum / 2 <= n * n / 4, finish();
  only_bipartite = slip == bipartite_early && least > 2 && 5 * least >= 2 * n;
  return (slip == mantel_strict && n >= 12 && sum / 2 >= n * n / 4) ||
         (slip == hub_rule && least > 0 && most * n > 5 * sum);
}

int main(int argc, char **argv) {
  int count = sizeof slips / sizeof *slips;
  if (argc != 4) {
    for (int i = 1; i < count; i++) printf("%s %s\n", slips[i][0], slips[i][1]);
    return argc != 1;
  }
  while (strcmp(slips[slip][0], argv[1]))
    if ((int)++slip == count) return fputs("there is no such slip\n", stderr), 2;
  mode = argv[2][0];
  for (char *word = strtok(argv[3], ","); word && n < (slip == reads_20 ? 20 : MAX); word = strtok(NULL, ",")) {
    int d = slip == one_digit ? *word - '0' : slip == degree_4_bits ? atoi(word) % 16 : atoi(word);
    if (slip == stops_at_zero && !d && n) break;
    residual[n++] = d;
  }
  if (slip == aborts_at_50 && n >= 50) return fputs("assertion failed: n < 50\n", stderr), 134;
  if (slip == sorts_input) qsort(residual, n, sizeof *residual, descending);
  if (graphical(-1)) {
    if (!refused()) saturate(0, 0);
  } else if (slip == odd_sum_crash) return fputs("not graphical\n", stderr), 1;
  finish();
}
