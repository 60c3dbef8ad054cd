package trifree.spark;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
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
import trifree.core.internal.threads.Threads;

/** A Spark context, started when it is first needed, as the place where commands do their work. */
final class SparkCluster implements Cluster, AutoCloseable {
  /** Many small tasks even out the errors of the weights. */
  private static final int TASKS_PER_CORE = 64;

  private static final int MIN_CORES = 4;

  private final SparkCommand options;
  private @Nullable CompletableFuture<JavaSparkContext> context;
  private boolean awaited;

  SparkCluster(SparkCommand options) {
    this.options = options;
  }

  /** Spark takes seconds to start, and the deadline holds meanwhile. */
  private JavaSparkContext context(Budget budget) {
    if (context == null) {
      SparkConf conf =
          settings(
              new SparkConf(),
              options.master(),
              budget.threads(),
              JavaSparkContext.jarOfClass(SparkCluster.class));
      CompletableFuture<JavaSparkContext> starting =
          CompletableFuture.supplyAsync(
              () -> new JavaSparkContext(conf), work -> Threads.start("trifree-spark-start", work));
      context = starting;
    }
    while (!context.isDone()) {
      budget.deadline().check();
      LockSupport.parkNanos(5_000_000);
    }
    try {
      return context.join();
    } catch (CompletionException e) {
      throw OrderedTasks.failure(requireNonNull(e.getCause()));
    }
  }

  /** The user's settings, and ours where the user has made none. */
  static SparkConf settings(SparkConf conf, Optional<String> master, int threads, String... jars) {
    conf.setIfMissing("spark.app.name", "trifree").setIfMissing("spark.ui.enabled", "false");
    // This limit is on the sum of a job's results, and ours are dropped as they come.
    conf.set("spark.driver.maxResultSize", "0");
    master.ifPresent(conf::setMaster);
    conf.setIfMissing(
        "spark.master",
        threads == Budget.standard().threads() ? "local[*]" : "local[" + threads + "]");
    String url = conf.get("spark.master");
    if (url.startsWith("local") && !conf.contains("spark.driver.host")) {
      String address = System.getenv().getOrDefault("SPARK_LOCAL_IP", "127.0.0.1");
      conf.set("spark.driver.host", address).setIfMissing("spark.driver.bindAddress", address);
    }
    // The executors of local-cluster are processes of their own. spark-submit ships the jar itself.
    if (!url.matches("local(\\[.*)?") && !conf.contains("spark.submit.deployMode")) {
      conf.set(
          "spark.jars",
          Stream.concat(Stream.of(conf.get("spark.jars", "").split(",")), Stream.of(jars))
              .filter(jar -> !jar.isEmpty())
              .distinct()
              .collect(Collectors.joining(",")));
    }
    return conf;
  }

  /** The cores to cut the work for. With dynamic allocation, executors come only for a job. */
  private int cores(Budget budget) {
    JavaSparkContext spark = context(budget);
    SparkConf conf = spark.getConf();
    if (!awaited
        && !spark.isLocal()
        && !conf.contains("spark.default.parallelism")
        && !conf.getBoolean("spark.dynamicAllocation.enabled", false)) {
      ExecutorWait wait = new ExecutorWait();
      long start = System.nanoTime();
      // The tracker lists the driver too.
      while (!spark.sc().isStopped()
          && !wait.isOver(
              (System.nanoTime() - start) / 1_000_000,
              spark.statusTracker().getExecutorInfos().length - 1)) {
        budget.deadline().check();
        LockSupport.parkNanos(50_000_000);
      }
      awaited = true;
    }
    try {
      return spark.defaultParallelism();
    } catch (IllegalStateException stopped) {
      throw OrderedTasks.failure(stopped);
    }
  }

  @Override
  public void validate() {
    options.validate();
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
        int tasks = Math.min(to - from, TASKS_PER_CORE * Math.max(MIN_CORES, cores(budget)));
        int[] bounds = IntStream.of(Job.cut(job.weights(), from, to, tasks)).distinct().toArray();
        OrderedTasks.run(
            spark,
            bounds.length - 1,
            new Blocks(job, bounds, new TaskBudget(options.memory())),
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
        options.slices().orElseGet(() -> 4 * cores(budget)),
        new TaskBudget(options.memory()),
        budget.deadline(),
        console);
  }

  @Override
  public void close() {
    if (context != null) {
      // One that is still starting is closed when it is up.
      CompletableFuture<Void> closing = context.thenAccept(JavaSparkContext::close);
      if (context.isDone() && !context.isCompletedExceptionally()) {
        closing.join();
      }
    }
  }
}
