package trifree.formats.internal.networks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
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
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.RowSplitter;

/**
 * A graph whose vertices have numbers or names. They end up in numeric order if all are integers,
 * and otherwise in the order in which they first appear.
 */
public final class NamedGraph implements EdgeRows.Ends {
  /** A terminal's colours, markup, what cannot be seen, and a full stop. */
  private static final Pattern TRIVIA =
      Pattern.compile("\\e?\\[[0-9;]*m|</?[a-z]+>|&nbsp;|[\\s\\p{C}*`]|\\.$");

  private final DegreeTally tally = new DegreeTally();
  private final Side left = new Side();
  private final Side right;
  private int order;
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
  }

  @Override
  public boolean twoSided() {
    return right != left;
  }

  int order() {
    return order;
  }

  public DegreeSequence degrees(String format, Consumer<String> notes) {
    int[] first = left.vertices();
    IntStream second = twoSided() ? Arrays.stream(right.vertices()) : IntStream.empty();
    int[] all = IntStream.concat(Arrays.stream(first), second).toArray();
    boolean kept =
        !twoSided() && (order == 0 || left.numbers.subMap(0L, (long) order).size() == order);
    String numbering =
        left.numbers.size() < left.appeared.size()
            ? ", with its vertices numbered from 0 as they appear"
            : kept ? "" : ", with its vertices renumbered from 0";
    if (!doubt.isEmpty()) {
      notes.accept(doubt);
    }
    return tally.degrees(format + numbering, all, right == left ? 0 : first.length, notes);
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
              ? numbers.computeIfAbsent(number.getAsLong(), any -> fresh())
              : composed.equals(name) ? fresh() : named(composed);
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

    private int fresh() {
      Input.requireOrder(order + 1L);
      appeared.add(order);
      return order++;
    }

    int[] vertices() {
      return (numbers.size() == appeared.size() ? numbers.values() : appeared)
          .stream().mapToInt(v -> v).toArray();
    }
  }
}
