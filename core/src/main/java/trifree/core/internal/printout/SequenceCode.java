package trifree.core.internal.printout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import trifree.core.internal.text.Text;

/**
 * A sequence as Python, R or Julia code writes it, such as {@code [4]+[3]*6} or {@code
 * c(4,rep(3,6))}. Nothing is evaluated: a fixed grammar of numbers, lists and repetitions is read.
 * Only Python's lists and tuples take {@code +} and {@code *}, which on a vector are arithmetic.
 */
public final class SequenceCode {
  private static final Pattern MARK =
      Pattern.compile(
          "[\\])] *[*+]|\\* *[\\[(]|\\b(rep|rep\\.int|repeat|fill|full|vcat)\\(|[\\])] *,"
              + " *c?[\\[(]|\\dL\\b|<- *c\\(");
  private static final Pattern TOKEN =
      Pattern.compile("\\.\\.\\.|-?\\d++(?:\\.\\d++)?+|[A-Za-z][\\w.]*+|\\S");
  private static final int MAX_ORDER = 100_000;
  private static final int MAX_NESTING = 20;

  private enum Kind {
    NUMBER,
    /** Python's list or tuple. */
    LIST,
    VECTOR,
    /** Two lists, of which the first is the left side. */
    PAIR
  }

  /** Numbers as they were typed. For a pair, so many of them are its left side. */
  private record Value(Kind kind, List<String> numbers, int left) {
    Value(Kind kind, List<String> numbers) {
      this(kind, numbers, 0);
    }
  }

  private final List<String> tokens;
  private int at;
  private int depth;

  private SequenceCode(String text) {
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Whether a text has a mark of such code. */
  public static boolean shows(String text) {
    return MARK.matcher(text).find();
  }

  /** The degrees of its one side or its two, parted by commas. */
  public static List<String> sides(String text) {
    String bare =
        text.strip()
            .replaceFirst("^([\"'`])(.*)\\1$", "$2")
            .replaceFirst("^[\\p{L}_][\\w.]* *(=|<-)", "");
    SequenceCode code = new SequenceCode(bare.replaceFirst("[,;]$", ""));

    Value value = code.sum();
    if (code.accept("/")) {
      value = pair(List.of(value, code.sum()));
    }
    code.expect("");
    List<String> all = value.numbers;
    return value.kind != Kind.PAIR
        ? List.of(String.join(",", all))
        : List.of(
            String.join(",", all.subList(0, value.left)),
            String.join(",", all.subList(value.left, all.size())));
  }

  private Value sum() {
    Value sum = product();
    while (accept("+")) {
      sum = joined(Kind.LIST, List.of(list(sum), list(product())));
    }
    return sum;
  }

  private Value product() {
    Value product = atom();
    while (accept("*")) {
      Value other = atom();
      product =
          product.kind == Kind.NUMBER
              ? repeated(list(other), product)
              : repeated(list(product), other);
    }
    return product;
  }

  private static Value list(Value operand) {
    require(
        operand.kind == Kind.LIST,
        "+ and * go only with lists such as [3], and no arithmetic is done");
    return operand;
  }

  private Value atom() {
    String token = peek();
    if (token.matches("-?\\d.*")) {
      at++;
      accept("L");
      return new Value(Kind.NUMBER, List.of(token));
    }
    require(++depth <= MAX_NESTING, "its brackets are nested too deep");
    Value value = accept("[") ? square() : accept("(") ? round() : call();
    depth--;
    return value;
  }

  private Value square() {
    List<Value> items = new ArrayList<>();
    boolean stacked = false;
    while (!accept("]")) {
      // Python's star and Julia's dots spread a list, and Julia's semicolon stacks vectors.
      boolean star = accept("*");
      Value item = sum();
      items.add(
          star || accept("...")
              ? new Value(Kind.NUMBER, joined(Kind.LIST, List.of(item)).numbers)
              : item);
      if (accept(";")) {
        stacked = true;
      } else if (!peek().equals("]")) {
        expect(",");
      }
    }
    if (stacked || items.stream().allMatch(item -> item.kind == Kind.NUMBER)) {
      return joined(stacked ? Kind.VECTOR : Kind.LIST, items);
    }
    Value pair = pair(items);
    require(
        2 * pair.left != pair.numbers.size(),
        "it could be a matrix; for two sides, put the two lists in round brackets");
    return pair;
  }

  private Value round() {
    List<Value> items = items();
    if (items.size() == 1 && !tokens.get(at - 2).equals(",")) {
      return items.get(0);
    }
    return items.stream().allMatch(item -> item.kind == Kind.NUMBER)
        ? joined(Kind.LIST, items)
        : pair(items);
  }

  /** What stands before the closing round bracket. */
  private List<Value> items() {
    List<Value> items = new ArrayList<>();
    while (!accept(")")) {
      items.add(sum());
      if (!peek().equals(")")) {
        expect(",");
      }
    }
    return items;
  }

  private Value call() {
    String name = peek().replaceFirst("^(np|numpy)\\.", "");
    if (!name.matches("c|vcat|array|list|tuple|rep|rep\\.int|repeat|fill|full")) {
      throw unexpected();
    }
    boolean numpy = !name.equals(tokens.get(at++));
    expect("(");
    if (name.matches("c|vcat|array|list|tuple")) {
      List<Value> items = items();
      boolean python = name.matches("list|tuple");
      return python && items.size() == 2
          ? pair(items)
          : joined(python ? Kind.LIST : Kind.VECTOR, items);
    }
    Value first = sum();
    expect(",");
    boolean each = accept("each") || accept("inner");
    if (each || accept("times") || accept("outer")) {
      expect("=");
    }
    Value second = sum();
    expect(")");
    Value what = joined(Kind.VECTOR, List.of(name.equals("full") ? second : first));
    Value times = name.equals("full") ? first : second;
    require(
        !name.matches("fill|full") || (first.kind == Kind.NUMBER && second.kind == Kind.NUMBER),
        name + " takes two numbers");
    return each || numpy || times.numbers.size() > 1
        ? eachRepeated(what, times)
        : repeated(what, new Value(Kind.NUMBER, times.numbers));
  }

  /** Each number as often as the one count says, or as its own count does. */
  private static Value eachRepeated(Value what, Value times) {
    int counts = times.numbers.size();
    require(counts == 1 || counts == what.numbers.size(), "it needs one count for each degree");
    List<String> all = new ArrayList<>();
    for (int i = 0; i < what.numbers.size(); i++) {
      all.addAll(Collections.nCopies(count(times.numbers.get(i % counts)), what.numbers.get(i)));
      requireOrder(all.size());
    }
    return new Value(Kind.VECTOR, all);
  }

  private static Value repeated(Value what, Value times) {
    require(
        times.kind == Kind.NUMBER && times.numbers.size() == 1, "a list is repeated by a number");
    return joined(what.kind, Collections.nCopies(count(times.numbers.get(0)), what));
  }

  private static int count(String number) {
    require(
        number.matches("\\d+"),
        "the count " + Text.shorten(number) + " is not a whole number, 0 or more");
    requireOrder(number.length() > 9 ? Long.MAX_VALUE : Long.parseLong(number));
    return Integer.parseInt(number);
  }

  private static Value pair(List<Value> sides) {
    require(
        sides.size() == 2 && sides.stream().noneMatch(side -> side.kind == Kind.NUMBER),
        "a list inside a list must be one of two, which are the two sides");
    return new Value(Kind.PAIR, joined(Kind.LIST, sides).numbers, sides.get(0).numbers.size());
  }

  private static Value joined(Kind kind, List<Value> parts) {
    List<String> all = new ArrayList<>();
    for (Value part : parts) {
      require(part.kind != Kind.PAIR, "a pair of lists must be the whole sequence");
      all.addAll(part.numbers);
      requireOrder(all.size());
    }
    return new Value(kind, all);
  }

  private static void requireOrder(long order) {
    require(order <= MAX_ORDER, "it has more vertices than the limit of 100,000");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected();
    }
  }

  private IllegalArgumentException unexpected() {
    return new IllegalArgumentException(
        "unexpected "
            + (peek().isEmpty() ? "end" : Text.quote(peek()))
            + "; code is not run, and only forms such as [4]+[3]*6, c(4,rep(3,6)) and fill(3,10)"
            + " are read");
  }
}
