package trifree.generator.internal.cooling;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a run shares its steps among fixed stretches of temperature. The variance that a stretch adds
 * falls as 1 over its steps, so the sum is least if it gets steps by the root of its difficulty.
 */
public final class CoolingSchedule {
  static final int STRETCHES = 12;

  private static final double LEAST_SHARE = 0.01;

  private final double[] shares;

  private CoolingSchedule(double[] sizes) {
    double total = DoubleStream.of(sizes).sum();
    shares = DoubleStream.of(sizes).map(size -> Math.max(LEAST_SHARE, size / total)).toArray();
  }

  /** Equally many steps in each stretch. */
  public static CoolingSchedule even() {
    return new CoolingSchedule(DoubleStream.generate(() -> 1).limit(STRETCHES).toArray());
  }

  /** Minus the logarithm of t at the end of a stretch. The last t is about 1 / 4m. */
  static double coldness(int stretch, int edges) {
    double lastRoot = 0.5 / Math.sqrt(edges + 1.0);
    double toGo = 1 - (stretch + 1.0) / STRETCHES;
    return -2 * Math.log(lastRoot + (1 - lastRoot) * toGo * toGo);
  }

  double share(int stretch) {
    return shares[stretch];
  }

  /** The schedule halfway to the one that these runs, made with this one, suggest. */
  public CoolingSchedule improvedBy(List<Cooling.Run> runs) {
    double[] sizes = new double[STRETCHES];
    for (int i = 0; i < STRETCHES; i++) {
      int stretch = i;
      double mean = runs.stream().mapToDouble(run -> run.parts()[stretch]).average().orElse(0);
      double squares =
          runs.stream().mapToDouble(run -> Math.pow(run.parts()[stretch] - mean, 2)).sum();
      sizes[i] = Math.sqrt(shares[i] * Math.sqrt((squares + 1e-9) * shares[i]));
    }
    return new CoolingSchedule(sizes);
  }
}
