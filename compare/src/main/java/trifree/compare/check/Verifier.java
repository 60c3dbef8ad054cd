package trifree.compare.check;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import trifree.compare.internal.verify.ListCheck;
import trifree.core.Budget;
import trifree.core.GraphEncoding;
import trifree.core.Query;

/** Checks a stream of graphs for wrong, repeated and missing ones. */
public final class Verifier {
  private Verifier() {}

  /** Like {@link #verify(Query, InputStream, GraphEncoding, boolean, Budget)}, for any format. */
  public static Verification verify(Query query, InputStream in, boolean ordered, Budget budget) {
    return verify(query, in, GraphEncoding.AUTO, ordered, budget);
  }

  /**
   * Reads a stream to its end. It may be gzipped, and in UTF-8, UTF-16 or UTF-32. For an unlabeled
   * query any labeling is accepted and isomorphic graphs are repeats; for a reduced one they are
   * not. A long stream needs a temporary file, of 24 bytes a graph. Labeled graphs may have 1,000
   * vertices, and others 64.
   *
   * @param ordered whether the graphs must come in lexicographic order
   * @throws trifree.core.BadInputException if the stream is in no known format
   * @throws UncheckedIOException if the stream or the temporary file fails
   */
  public static Verification verify(
      Query query, InputStream in, GraphEncoding encoding, boolean ordered, Budget budget) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(encoding, "encoding");
    return ListCheck.whole(query, in, encoding, ordered, budget);
  }

  /**
   * Like {@link #verify(Query, InputStream, GraphEncoding, boolean, Budget)}, but no graph counts
   * as missing. It needs no count, and takes labeled graphs of any size.
   */
  public static PartialVerification verifyPartial(
      Query query, InputStream in, GraphEncoding encoding, boolean ordered, Budget budget) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(encoding, "encoding");
    return ListCheck.partial(query, in, encoding, ordered, budget);
  }
}
