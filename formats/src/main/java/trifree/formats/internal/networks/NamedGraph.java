package trifree.formats.internal.networks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
public final class NamedGraph {
  /** A terminal's colours, markup, what cannot be seen, and a full stop. */
  private static final Pattern TRIVIA =
      Pattern.compile("\\e?\\[[0-9;]*m|</?[a-z]+>|&nbsp;|[\\s\\p{C}*`#%]|\\.$");

  final DegreeTally tally = new DegreeTally();
  private final List<String> names = new ArrayList<>();
  private final BitSet firstEnds = new BitSet();
  private final BitSet secondEnds = new BitSet();
  private final Side left = new Side();
  private final Side right;
  private final Map<Boolean, String> doubts = new TreeMap<>();

  /** The ends of the edges as they were added, if they are kept, and the first number. */
  private IntStream.@Nullable Builder kept;

  private int base;

  /** Whether the format says what follows the ends of an edge, so that it is no vertex. */
  boolean declaresColumns;

  /** With two sides, the first and the second ends are different vertices even under one name. */
  public NamedGraph(boolean twoSided) {
    right = twoSided ? new Side() : left;
  }

  /** Keeps the edges from now on, for {@link #ends}. Each name must be a number, from a base up. */
  NamedGraph keepingEnds(int base) {
    this.base = base;
    kept = IntStream.builder();
    return this;
  }

  /** The kept ends as numbers from 0, with so many vertices before those of the second column. */
  int[] ends(int leftSide) {
    long[] numbers =
        names.stream().mapToLong(name -> RowSplitter.integer(name).orElse(0)).toArray();
    int[] ends = Objects.requireNonNull(kept).build().toArray();
    Arrays.setAll(ends, i -> (int) numbers[ends[i]] - base + i % 2 * leftSide);
    return ends;
  }

  /** The number, 0 or more, of the vertex that a name means at the end 0 or 1 of an edge. */
  public int vertex(int end, String name) {
    long number = kept == null ? 0 : RowSplitter.integer(name).orElse(-1) - base;
    if (number < 0 || number >= Input.MAX_ORDER) {
      throw new BadInputException(
          Text.quote(name) + " is not the number of a vertex, counted from " + base);
    }
    return (end == 0 ? left : right).named(name);
  }

  public void add(int from, int to) {
    tally.add(from, to);
    firstEnds.set(from);
    secondEnds.set(to);
    if (kept != null) {
      kept.add(from).add(to);
    }
  }

  /** Adds an edge by the names of its ends. */
  public void add(String from, String to) {
    add(vertex(0, from), vertex(1, to));
  }

  public boolean twoSided() {
    return right != left;
  }

  boolean has(String name) {
    return left.spellings.containsKey(name);
  }

  boolean isNumbered() {
    return left.isNumbered();
  }

  static boolean isPadded(String name) {
    return name.length() > 1 && name.charAt(0) == '0' && Character.isDigit(name.charAt(1));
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
      if (!side.numbers.containsKey(number)) {
        side.named(Long.toString(number));
      }
    }
    return within;
  }

  /** Its degrees and names, with notes on what was read. */
  public NamedDegrees degrees(String format, Consumer<String> notes) {
    int order = order();
    int[] first = left.vertices();
    IntStream second = twoSided() ? Arrays.stream(right.vertices()) : IntStream.empty();
    int[] all = IntStream.concat(Arrays.stream(first), second).toArray();
    boolean same =
        !twoSided() && (order == 0 || left.numbers.subMap(0L, (long) order).size() == order);
    String numbering =
        !left.isNumbered()
            ? ", with its vertices numbered from 0 as they appear"
            : same ? "" : ", with its vertices renumbered from 0";
    doubts.values().forEach(notes);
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
      // 7 and 7.0 are one vertex, and so are the two ways to write an accent. But 07 is another.
      OptionalLong number = RowSplitter.integer(name);
      Integer twin = number.isPresent() ? numbers.get(number.getAsLong()) : null;
      String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
      int vertex;
      if (twin != null) {
        boolean one = !isPadded(name) && !isPadded(names.get(twin));
        vertex = one ? twin : fresh(name);
        doubt(names.get(twin), name, one);
      } else if (number.isPresent()) {
        vertex = fresh(name);
        numbers.put(number.getAsLong(), vertex);
      } else if (composed.equals(name)) {
        vertex = fresh(name);
        compareWithOthers(name);
      } else {
        vertex = named(composed);
      }
      spellings.put(name, vertex);
      return vertex;
    }

    /** Keeps the first pair of names that are one vertex, and the first that only look it. */
    private void doubt(String first, String second, boolean one) {
      String both = Text.quote(first) + " and " + Text.quote(second);
      doubts.putIfAbsent(one, both + " are read as " + (one ? "one vertex" : "two vertices"));
    }

    private void compareWithOthers(String name) {
      String loose =
          TRIVIA
              .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
              .replaceAll("")
              .toLowerCase(Locale.ROOT);
      String other = lookalikes.putIfAbsent(loose, name);
      if (other != null) {
        doubt(other, name, false);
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
