package trifree.formats.internal.rows;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** The whole numbers of a file, whatever lines they stand on. Any other word refuses it. */
public final class Numbers {
  private final Input in;
  private final Function<Line, List<String>> splitter;
  private Line row = new Line(1, "");
  private List<String> words = List.of();
  private int at;

  public Numbers(Input in, Function<Line, List<String>> splitter) {
    this.in = in;
    this.splitter = splitter;
  }

  /** The row of the last word that was looked at. */
  public Line row() {
    return row;
  }

  public boolean hasNext() throws IOException {
    while (at == words.size()) {
      Line next = in.nextRow();
      if (next == null) {
        return false;
      }
      row = next;
      words = splitter.apply(row);
      at = 0;
    }
    return true;
  }

  /** Takes a word if it comes next. */
  public boolean accept(String word) throws IOException {
    boolean found = hasNext() && words.get(at).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  public int next(int least, int most) throws IOException {
    if (!hasNext()) {
      throw row.refusal("the file ends here, before all that it states, so it is cut short");
    }
    return (int) row.number(words, at++, least, most);
  }
}
