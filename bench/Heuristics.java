import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.shared.Heuristic;
import trifree.generator.internal.shared.Problem;
import trifree.model.internal.shared.Formula;

/**
 * Turns off each row of {@link Heuristic} in turn, on queries that have a graph and need a search.
 * Effort is counted in the portfolio's rounds, so the table is the same on every machine.
 *
 * <p>The members do not affect each other. So without the row that answers first, the portfolio
 * takes as long as the second, and one run up to the second answer covers every row.
 */
final class Heuristics {
  private Heuristics() {}

  /** Takes the folder of the tables of decisions, and the effort at which a query is given up. */
  public static void main(String[] args) throws IOException {
    long limit = Long.parseLong(args[1]);
    System.out.println("queries\tfirst\twins\teffort\tlost without it\teffort without it");
    for (Map.Entry<String, List<Query>> group : groups(Path.of(args[0])).entrySet()) {
      Map<String, long[]> rows = new TreeMap<>();
      for (Query query : group.getValue()) {
        Problem problem = new Problem(query);
        if (Rules.rejection(query).isEmpty() && problem.shortcut(Budget.standard()).isEmpty()) {
          List<Answer> first = firstTwo(problem, limit);
          long[] sums = rows.computeIfAbsent(first.get(0).row(), row -> new long[4]);
          sums[0]++;
          sums[1] += first.get(0).effort();
          sums[2] += first.get(1).effort() > limit ? 1 : 0;
          sums[3] += first.get(1).effort();
        }
      }
      rows.forEach(
          (row, sums) ->
              System.out.printf(
                  "%s\t%s\t%d\t%d\t%d\t%d%n",
                  group.getKey(), row, sums[0], sums[1], sums[2], sums[3]));
    }
  }

  private record Answer(String row, long effort) {}

  private static List<Answer> firstTwo(Problem problem, long limit) {
    Budget budget = Budget.standard().withThreads(1).withMemory(64 << 20);
    Map<String, List<ScheduledAttempt>> running = new LinkedHashMap<>();
    running.put(
        "exact search",
        problem.members(budget).stream().filter(ScheduledAttempt::isExhaustive).toList());
    for (Heuristic row : Heuristic.values()) {
      running.put(row.name(), row.members(problem.query(), budget));
    }
    running.put("Sat4j", Formula.members(problem.query(), budget));
    List<ScheduledAttempt> all = running.values().stream().flatMap(List::stream).toList();
    List<Answer> answers = new ArrayList<>();
    for (long effort = 2, spent = effort;
        spent <= limit && answers.size() < 2;
        effort = Math.min(2 * effort, ScheduledAttempt.FULL_EFFORT), spent += effort) {
      long round = effort;
      for (String row : List.copyOf(running.keySet())) {
        if (answers.size() < 2
            && running.get(row).stream().anyMatch(member -> member.advance(round).isPresent())) {
          answers.add(new Answer(row, spent));
          running.remove(row);
        }
      }
    }
    budget.deadline().cancel();
    all.forEach(ScheduledAttempt::stop);
    while (answers.size() < 2) {
      answers.add(new Answer("nothing", limit + 1));
    }
    return answers;
  }

  private static Map<String, List<Query>> groups(Path tables) throws IOException {
    Map<String, List<Query>> groups = new LinkedHashMap<>();
    groups.put("hard-decisions", table(tables.resolve("hard-decisions.tsv"), "\tyes\t"));
    groups.put("harder-decisions", table(tables.resolve("harder-decisions.tsv"), "\tplanted"));
    groups.put("large", parse("2^99999 200^501 500^20,4^9001,2^30000 6^5001,4^2000 40^2001"));
    List<Query> cliques = new ArrayList<>();
    List<Query> pairs = new ArrayList<>();
    Random random = new Random(1);
    for (int order : new int[] {24, 60, 150, 300}) {
      for (int i = 0; i < 18; i++) {
        int clique = 3 + i % 3;
        Graph graph = blowUp(order, clique, i % 2 == 0 ? 1 : 0.9, random);
        int[] degrees = IntStream.range(0, order).map(graph::degree).toArray();
        Query query = Query.of(DegreeSequence.of(degrees)).withCliqueFree(clique);
        (clique == 3 ? groups.get("large") : cliques).add(query);
        if (i < 6) {
          pairs.add(query.withEdges(someEdges(graph, random)));
        }
      }
    }
    // The last two are degrees of greedy graphs, picked from thousands as hard for most rows.
    parse("200^300 130^200 23^7,20^5,19^4,16^11,13^3 22^15,15^14,10")
        .forEach(query -> cliques.add(query.withCliqueFree(4)));
    groups.put("cliques", cliques);
    groups.put("fixed pairs", pairs);
    List<Query> girth = new ArrayList<>();
    parse("3^14 4^26 5^60 6^150 3^2000").forEach(query -> girth.add(query.withGirth(5)));
    parse("3^30 4^300").forEach(query -> girth.add(query.withGirth(7)));
    groups.put("girth", girth);
    List<Query> sides = parse("3^13/3^13 4^20/4^20 8^60/4^120 4^300/3^400");
    sides.replaceAll(query -> query.withGirth(6));
    groups.put("sides", sides);
    return groups;
  }

  private static List<Query> parse(String sequences) {
    return new ArrayList<>(Arrays.stream(sequences.split(" ")).map(Query::of).toList());
  }

  private static List<Query> table(Path file, String mark) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.contains(mark))
        .map(line -> Query.of(line.split("\t")[0]))
        .toList();
  }

  /** A share of the edges of a blow-up of a random maximal graph with no such clique. */
  private static Graph blowUp(int order, int clique, double share, Random random) {
    int nodes = clique + 2 + random.nextInt(8);
    BitSet[] rows = new BitSet[nodes];
    Arrays.setAll(rows, node -> new BitSet());
    for (int i = 0; i < 10 * nodes * nodes; i++) {
      // It starts with a 5-cycle, so that it needs more colours than a clique of it does.
      int a = i < 5 ? i : random.nextInt(nodes);
      int b = i < 5 ? (i + 1) % 5 : random.nextInt(nodes);
      if (a != b && !hasClique(rows, common(rows[a], rows[b]), clique - 2)) {
        rows[a].set(b);
        rows[b].set(a);
      }
    }
    int[] node =
        random.ints(order, 0, nodes).map(a -> Math.min(a, random.nextInt(2 * nodes))).toArray();
    IntStream.Builder ends = IntStream.builder();
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < u; v++) {
        if (rows[node[u]].get(node[v]) && random.nextDouble() < share) {
          ends.add(u).add(v);
        }
      }
    }
    return Graph.ofEdges(order, ends.build().toArray());
  }

  private static boolean hasClique(BitSet[] rows, BitSet among, int size) {
    return size == 0
        || among.stream().anyMatch(v -> hasClique(rows, common(among, rows[v]), size - 1));
  }

  private static BitSet common(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }

  private static int[] someEdges(Graph graph, Random random) {
    int[] ends = graph.edges();
    return random
        .ints(4, 0, ends.length / 2)
        .distinct()
        .flatMap(edge -> IntStream.of(ends[2 * edge], ends[2 * edge + 1]))
        .toArray();
  }
}
