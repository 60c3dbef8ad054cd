package trifree.formats.internal.networks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.RowSplitter;

/**
 * A graph whose vertices have numbers or names. They end up in numeric order if all are integers,
 * and otherwise in the order in which they first appear.
 */
public final class NamedGraph implements EdgeRows.Ends {
  /** A terminal's colours, markup, what cannot be seen, and a full stop. */
  private static final Pattern TRIVIA =
      Pattern.compile("\\e?\\[[0-9;]*m|</?[a-z]+>|&nbsp;|[\\s\\p{C}*`]|\\.$");

  final DegreeTally tally = new DegreeTally();
  private final List<String> names = new ArrayList<>();
  private final BitSet firstEnds = new BitSet();
  private final BitSet secondEnds = new BitSet();
  private final Side left = new Side();
  private final Side right;
  private String doubt = "";

  /** With two sides, the first and the second ends are different vertices even under one name. */
  public NamedGraph(boolean twoSided) {
    right = twoSided ? new Side() : left;
  }

  @Override
  public int vertex(int end, String name) {
    return (end == 0 ? left : right).named(name);
  }

  @Override
  public void add(int from, int to) {
    tally.add(from, to);
    firstEnds.set(from);
    secondEnds.set(to);
  }

  @Override
  public boolean twoSided() {
    return right != left;
  }

  int order() {
    return names.size();
  }

  String name(int vertex) {
    return names.get(vertex);
  }

  /** Whether two or more vertices come first in edges, and none of them also comes second. */
  boolean looksTwoSided() {
    return !twoSided()
        && firstEnds.cardinality() > 1
        && secondEnds.cardinality() > 1
        && !firstEnds.intersects(secondEnds);
  }

  /** Holds it to the number of edges that a line states. */
  void requireEdges(Line size, long stated) {
    if (!tally.isCountedBy(stated)) {
      throw size.miscount(stated, tally.pairs(), "edges");
    }
  }

  /**
   * Holds it to the number of vertices that a line states, by adding isolated ones. They fill the
   * gaps if the numbers run from 0 or from 1, and otherwise come last.
   *
   * @param base the first number, where either would do
   */
  void requireOrder(Line size, long stated, int base) {
    if (order() > stated) {
      throw size.miscount(stated, order(), "vertices");
    }
    if (!fill(0, base, stated) && !fill(0, 1 - base, stated)) {
      long next = left.isNumbered() ? left.numbers.lastKey() + 1 : 1;
      String prefix = left.isNumbered() ? "" : "isolated ";
      while (order() < stated) {
        left.named(prefix + next++);
      }
    }
  }

  /** Adds the missing ones of so many numbers to one end, or returns false if it has others. */
  boolean fill(int end, int first, long count) {
    Side side = end == 0 ? left : right;
    boolean within =
        side.numbers.subMap((long) first, first + count).size() == side.appeared.size();
    for (long number = first; within && number < first + count; number++) {
      side.named(Long.toString(number));
    }
    return within;
  }

  /** Its degrees and names, with notes on what was read. */
  public NamedDegrees degrees(String format, Consumer<String> notes) {
    int order = order();
    int[] first = left.vertices();
    IntStream second = twoSided() ? Arrays.stream(right.vertices()) : IntStream.empty();
    int[] all = IntStream.concat(Arrays.stream(first), second).toArray();
    boolean kept =
        !twoSided() && (order == 0 || left.numbers.subMap(0L, (long) order).size() == order);
    String numbering =
        !left.isNumbered()
            ? ", with its vertices numbered from 0 as they appear"
            : kept ? "" : ", with its vertices renumbered from 0";
    if (!doubt.isEmpty()) {
      notes.accept(doubt);
    }
    return new NamedDegrees(
        tally.degrees(format + numbering, all, twoSided() ? first.length : 0, notes),
        Arrays.stream(all).mapToObj(names::get).toList());
  }

  private final class Side {
    private final Map<String, Integer> spellings = new HashMap<>();
    private final Map<String, String> lookalikes = new HashMap<>();
    private final TreeMap<Long, Integer> numbers = new TreeMap<>();
    private final List<Integer> appeared = new ArrayList<>();

    int named(String name) {
      Integer known = spellings.get(name);
      if (known != null) {
        return known;
      }
      if (name.indexOf('\uFFFD') >= 0) {
        throw new BadInputException("a name has bytes that are not UTF-8; save the text as UTF-8");
      }
      // 7 and 7.0 are one vertex, and so are the two ways to write an accent.
      OptionalLong number = RowSplitter.integer(name);
      String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
      int vertex =
          number.isPresent()
              ? numbers.computeIfAbsent(number.getAsLong(), any -> fresh(name))
              : composed.equals(name) ? fresh(name) : named(composed);
      if (number.isEmpty() && composed.equals(name)) {
        compareWithOthers(name);
      }
      spellings.put(name, vertex);
      return vertex;
    }

    private void compareWithOthers(String name) {
      String loose =
          TRIVIA
              .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
              .replaceAll("")
              .toLowerCase(Locale.ROOT);
      String other = lookalikes.putIfAbsent(loose, name);
      if (other != null && doubt.isEmpty()) {
        doubt = Text.quote(other) + " and " + Text.quote(name) + " are read as two vertices";
      }
    }

    private int fresh(String name) {
      Input.requireOrder(order() + 1L);
      appeared.add(order());
      names.add(name);
      return order() - 1;
    }

    boolean isNumbered() {
      return numbers.size() == appeared.size();
    }

    int[] vertices() {
      return (isNumbered() ? numbers.values() : appeared).stream().mapToInt(v -> v).toArray();
    }
  }
}
