package trifree.spark;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.command.SparkCommand;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.internal.job.Backend;
import trifree.compare.internal.job.Job;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Query;

/** A Spark context, started when it is first needed, as the place where commands do their work. */
final class SparkCluster implements Cluster, AutoCloseable {
  /** Many small tasks even out the errors of the weights. */
  private static final int TASKS_PER_CORE = 64;

  private static final int MIN_CORES = 4;

  private final SparkCommand options;
  private @Nullable JavaSparkContext context;

  SparkCluster(SparkCommand options) {
    this.options = options;
  }

  private JavaSparkContext context(Budget budget) {
    if (context == null) {
      SparkConf conf =
          new SparkConf()
              .setIfMissing("spark.app.name", "trifree")
              .setIfMissing("spark.ui.enabled", "false");
      options.master().ifPresent(conf::setMaster);
      conf.setIfMissing(
          "spark.master",
          budget.threads() == Budget.standard().threads()
              ? "local[*]"
              : "local[" + budget.threads() + "]");
      if (conf.get("spark.master").startsWith("local")) {
        conf.set("spark.driver.host", "127.0.0.1").set("spark.driver.bindAddress", "127.0.0.1");
      } else {
        conf.setIfMissing(
            "spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)));
      }
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception e) {
        throw OrderedTasks.failure(e);
      }
    }
    return context;
  }

  @Override
  public boolean isPresent() {
    return true;
  }

  @Override
  public Backend backend() {
    return (job, from, to, budget, lines) -> {
      if (from < to) {
        JavaSparkContext spark = context(budget);
        int tasks =
            Math.min(to - from, TASKS_PER_CORE * Math.max(MIN_CORES, spark.defaultParallelism()));
        int[] bounds = IntStream.of(Job.cut(job.weights(), from, to, tasks)).distinct().toArray();
        OrderedTasks.run(
            spark,
            bounds.length - 1,
            new Blocks(job, bounds, budget.memory()),
            budget.deadline(),
            result -> Stream.of(result).forEach(lines));
      }
    };
  }

  @Override
  public long list(Query query, GraphFormat format, Budget budget, Console console) {
    if (format == GraphFormat.SVG) {
      throw new BadInputException("--format svg does not go with spark");
    }
    JavaSparkContext spark = context(budget);
    return PartFiles.list(
        spark,
        query,
        format,
        options.output(),
        options.slices().orElse(4 * spark.defaultParallelism()),
        budget.deadline(),
        console);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
