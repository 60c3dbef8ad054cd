package trifree.compare.read;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;

/** A line of a file, and its number from 1. */
record Line(long number, String text) {
  private static final Pattern FILLER =
      Pattern.compile(
          "[\\h\\v,;\"\\x1A]*|```([A-Za-z{].*)?|\"?sep=.?\"?|(?=.*([|+]|-{5}|={5}))[-=+|:\\h]+");

  /** Whether it holds no data: it is blank, a comment, a fence, a rule or a console's command. */
  boolean isFiller() {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    // Most rows start with a letter or a digit, quoted or not, and are spared the patterns.
    char inner = first == '"' && text.length() > 1 ? text.charAt(1) : first;
    return (!Character.isLetterOrDigit(inner)
            || text.startsWith("sep=", first == '"' ? 1 : 0)
            || Transcript.isCommand(text))
        && (isComment()
            || Transcript.isCommand(text)
            || FILLER.matcher(Text.withoutComment(text)).matches());
  }

  boolean isComment() {
    String bare = text.stripLeading();
    return bare.startsWith("%") || (bare.startsWith("#") && Text.withoutComment(bare).isEmpty());
  }

  /** Words, and nothing that could be a mistyped sequence or stand for a missing number. */
  boolean looksLikeTitle() {
    return text.length() < 1000
        && !text.matches("(?i)[\"\\h]*(#.*|nan|-?inf(inity)?|n/?a|null|none|missing)[\"\\h,;]*")
        && text.matches("(?s)[^0-9]*\\p{L}{2}.*|[^0-9]*\\p{L}[^0-9]*")
        && !text.matches("(?s).*(\\d\\h*\\^|\\d[,;\\h]+\\d+[,;\\h]+\\d|\\([\\[{]).*");
  }

  void noteAsTitle(SequenceFiles.Listener listener) {
    listener.note(number, "taken as a title, and passed over");
  }

  BadInputException refusal(@Nullable String cause) {
    return new BadInputException("line " + number + ": " + cause);
  }
}
