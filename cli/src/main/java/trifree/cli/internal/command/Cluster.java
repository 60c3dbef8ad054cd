package trifree.cli.internal.command;

import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.compare.internal.job.Backend;
import trifree.core.Budget;
import trifree.core.Query;

/** Where a command does its heavy work, if not in this process. */
public interface Cluster {
  /** No cluster. */
  Cluster NONE = new Cluster() {};

  /** Whether this is a cluster. */
  default boolean isPresent() {
    return false;
  }

  /** Refuses options of the cluster that do not fit the command. */
  default void validate() {}

  /** Where blocks are computed. */
  default Backend backend() {
    return Backend.LOCAL;
  }

  /** Lists the graphs of a query, each in a one-line format, and returns their number. */
  default long list(Query query, GraphFormat format, Budget budget, Console console) {
    throw new UnsupportedOperationException();
  }
}
