package trifree.compare.bench;

/** A range that holds a true value with stated confidence. */
public record Interval(double low, double high) {}
