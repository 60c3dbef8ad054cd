package trifree.decide.internal.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import trifree.core.Deadline;

/**
 * Turns a proof into text. In binary DRAT a step is the byte 'a' or 'd' and literals up to a zero,
 * each as 2v or 2v + 1 in groups of seven bits, lowest first.
 */
final class DratText {
  private static final int BLOCK = 1 << 16;

  private DratText() {}

  /** Copies a proof in either form. Text has no zero byte, and every binary step ends with one. */
  static void copy(InputStream in, Writer out, Deadline deadline) throws IOException {
    byte[] block = in.readNBytes(BLOCK);
    boolean binary = new String(block, StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
    boolean inStep = false;
    long literal = 0;
    int shift = 0;
    for (; block.length > 0; block = in.readNBytes(BLOCK)) {
      deadline.check();
      StringBuilder text = new StringBuilder();
      for (byte each : block) {
        if (!binary) {
          text.append((char) (each & 0xFF));
        } else if (!inStep) {
          text.append(each == 'd' ? "d " : "");
          inStep = true;
        } else {
          literal |= (each & 0x7FL) << shift;
          shift += 7;
          if (each >= 0) {
            inStep = literal != 0;
            text.append(literal % 2 == 0 ? literal / 2 : -(literal / 2))
                .append(inStep ? ' ' : '\n');
            literal = 0;
            shift = 0;
          }
        }
      }
      out.append(text);
    }
  }
}
