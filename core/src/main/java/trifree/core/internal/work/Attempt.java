package trifree.core.internal.work;

import trifree.core.Decision;

/**
 * A search that looks for a yes or a no. It measures a turn in steps and not in time, so that the
 * same one wins on every run.
 */
@FunctionalInterface
public interface Attempt extends ResumableSearch<Decision> {}
