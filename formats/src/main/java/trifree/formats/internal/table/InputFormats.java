package trifree.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import trifree.core.BadInputException;
import trifree.formats.internal.networks.Dimacs;
import trifree.formats.internal.networks.EdgeList;
import trifree.formats.internal.networks.MatrixMarket;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Receiver;
import trifree.formats.internal.sequences.DegreeList;
import trifree.formats.internal.sequences.GraphLines;
import trifree.formats.internal.sequences.Histogram;
import trifree.formats.internal.sequences.Printouts;
import trifree.formats.internal.sequences.SequenceList;

/** The table of the formats that trifree reads. */
public final class InputFormats {
  /** Of the formats that serve one value of {@code --read-as}, the last is the plain one. */
  private static final List<Format> TABLE =
      List.of(
          new MatrixMarket(),
          new Dimacs(),
          new Printouts(),
          new GraphLines(),
          new EdgeList(),
          new Histogram(),
          new DegreeList(),
          new SequenceList());

  private InputFormats() {}

  /** Reads a stream to its end, as "auto" or as the format of a name. */
  public static void read(InputStream stream, String readAs, Receiver out) throws IOException {
    Input in = new Input(stream, readAs, out);
    choose(in).read(in);
  }

  /** The ends of an edge list, as the numbers that they are. */
  public static int[] readEnds(InputStream stream, Receiver out) throws IOException {
    Input in = new Input(stream, "edges", out);
    if (!showing(Format.Sign.BANNER, TABLE, in).isEmpty()) {
      throw new BadInputException(
          "Matrix Market and DIMACS count from 1; give an edge list that counts from 0");
    }
    return EdgeList.ends(in);
  }

  /** The format with the surest sign. If two have it, the file is refused. */
  private static Format choose(Input in) throws IOException {
    List<Format> asked =
        TABLE.stream().filter(format -> in.isAuto() || format.names.contains(in.readAs)).toList();
    for (Format.Sign sign : Format.Sign.values()) {
      List<Format> shown = showing(sign, asked, in);
      if (shown.size() == 1) {
        return shown.get(0);
      } else if (!shown.isEmpty()) {
        throw new BadInputException(
            "it could be "
                + either(shown, format -> format.noun)
                + "; choose with "
                + either(shown, format -> "--read-as " + format.names.get(0)));
      } else if (sign == Format.Sign.SYNTAX && !in.isAuto()) {
        break;
      }
    }
    return asked.get(asked.size() - 1);
  }

  private static List<Format> showing(Format.Sign sign, List<Format> formats, Input in)
      throws IOException {
    List<Format> shown = new ArrayList<>();
    for (Format format : formats) {
      if (format.shows(sign, in)) {
        shown.add(format);
      }
    }
    return shown;
  }

  private static String either(List<Format> formats, Function<Format, String> words) {
    return formats.stream().map(words).collect(Collectors.joining(" or "));
  }
}
