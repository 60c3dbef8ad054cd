package trifree.generator.internal.multiset;

import java.math.BigInteger;
import java.util.function.Supplier;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tally;

/** Caches functions of multisets, beside the states of a {@link Cache}. */
public final class Memo {
  /** The functions. Their tags lie above the sizes of states. */
  public enum Tag {
    TOTAL(65),
    CONNECTED(66),
    BIPARTITE(67),
    MATRICES(68),
    CLASSES(69),
    CONNECTED_CLASSES(70);

    private final int code;

    Tag(int code) {
      this.code = code;
    }
  }

  private final Cache cache;
  private final Key key = new Key();
  private final Tally tally = new Tally();

  public Memo(Cache cache) {
    this.cache = cache;
  }

  /** The value of a function, which must leave its arguments as it found them. */
  public BigInteger get(Tag tag, Supplier<BigInteger> function, Multiset... arguments) {
    if (cache.get(key(tag, arguments), tally)) {
      return tally.value();
    }
    BigInteger value = function.get();
    tally.set(value);
    cache.put(key(tag, arguments), tally);
    return value;
  }

  private Key key(Tag tag, Multiset... arguments) {
    key.start(tag.code);
    for (Multiset argument : arguments) {
      argument.appendTo(key);
    }
    return key;
  }
}
