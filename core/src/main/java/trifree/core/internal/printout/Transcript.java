package trifree.core.internal.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The output in a piece of a console session, without prompts, fences and knitr's marks.
 *
 * @param lines the lines of output. Blank ones are kept but at the end, and so are spaces.
 * @param commands what was typed, where it is shown
 * @param marked whether there was a prompt or a mark of output
 */
public record Transcript(List<String> lines, String commands, boolean marked) {
  private static final String BARE = "0123456789^,; ";

  /** Compiled only for a text that is not plain. */
  private static final class Patterns {
    static final Pattern PROMPT =
        Pattern.compile("(>>>|sage:|In ?\\[\\d*]:|julia>)( .*)?|> ?([A-Za-z].*)?", Pattern.DOTALL);
    static final Pattern OUTPUT = Pattern.compile("Out ?\\[\\d*]: ?");
    static final Pattern KNITTED = Pattern.compile("\\h*(##|#>)( |$)");
  }

  /** Whether a text is one line of nothing but terms. It spares most runs all that follows. */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (BARE.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a line is a command behind its prompt. */
  public static boolean isCommand(String line) {
    return !line.isEmpty()
        && (line.charAt(0) == '>'
            || line.startsWith("sage:")
            || line.startsWith("julia>")
            || (line.startsWith("In") && line.contains("]:")))
        && Patterns.PROMPT.matcher(line).matches();
  }

  static Transcript of(String text) {
    List<String> all =
        text.replace('\u00A0', ' ').lines().filter(line -> !line.startsWith("```")).toList();
    // Where knitr has marked the output, all else is code; but then no other line starts with a
    // number.
    boolean knitted =
        all.stream().anyMatch(line -> Patterns.KNITTED.matcher(line).lookingAt())
            && all.stream().noneMatch(line -> line.matches("\\h*[\\d\\[({].*"));
    List<String> lines = new ArrayList<>();
    StringBuilder commands = new StringBuilder();
    boolean marked = false;
    for (String line : all) {
      Matcher mark = (knitted ? Patterns.KNITTED : Patterns.OUTPUT).matcher(line);
      if (mark.lookingAt()) {
        lines.add(line.substring(mark.end()));
        marked = true;
      } else if (knitted || isCommand(line)) {
        commands.append(line).append('\n');
      } else if (!line.stripLeading().startsWith("#")) {
        lines.add(line);
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return new Transcript(lines, commands.toString(), marked || commands.length() > 0);
  }

  /** The output as one stripped line. */
  String joined() {
    return String.join(" ", lines).strip();
  }

  /** What stands between the blanks of a line. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
