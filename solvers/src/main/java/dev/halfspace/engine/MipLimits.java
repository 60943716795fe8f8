package dev.halfspace.engine;

/**
 * When a {@link Mip} solve may stop short.
 *
 * @param cutoff only points with a lower objective are wanted
 * @param solutions how many improving points to stop after
 * @param poolSize the most points to return
 */
public record MipLimits(
    double relativeGap,
    double absoluteGap,
    double cutoff,
    int solutions,
    long nodes,
    int poolSize) {
  public static final MipLimits EXACT =
      new MipLimits(0, 0, Double.POSITIVE_INFINITY, Integer.MAX_VALUE, Long.MAX_VALUE, 1);

  public MipLimits withGaps(double relative, double absolute) {
    return new MipLimits(relative, absolute, cutoff, solutions, nodes, poolSize);
  }

  public MipLimits withCutoff(double value) {
    return new MipLimits(relativeGap, absoluteGap, value, solutions, nodes, poolSize);
  }

  public MipLimits withSolutions(int count) {
    return new MipLimits(relativeGap, absoluteGap, cutoff, count, nodes, poolSize);
  }

  public MipLimits withNodes(long count) {
    return new MipLimits(relativeGap, absoluteGap, cutoff, solutions, count, poolSize);
  }

  public MipLimits withPoolSize(int count) {
    return new MipLimits(relativeGap, absoluteGap, cutoff, solutions, nodes, count);
  }
}
