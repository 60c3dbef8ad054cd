package trifree.compare.internal.cli;

import trifree.compare.internal.Backend;
import trifree.compare.internal.report.GraphFormat;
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

  /** Where blocks are computed. */
  default Backend backend() {
    return Backend.LOCAL;
  }

  /** Lists the graphs of a query, each in a one-line format, and returns their number. */
  default long list(Query query, GraphFormat format, Budget budget, Console console) {
    throw new UnsupportedOperationException();
  }
}
