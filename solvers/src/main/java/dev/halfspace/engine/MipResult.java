package dev.halfspace.engine;

import java.util.List;

/**
 * What a {@link Mip} solve found.
 *
 * @param points feasible points, best first
 * @param objective the first point's value, or infinity
 * @param bound below which there is no point: at most the cutoff, and minus infinity when unknown
 */
public record MipResult(
    Outcome outcome, List<double[]> points, double objective, double bound, long nodes) {
  /** An engine's bound this low comes of its own infinity, or of digits that it has lost. */
  private static final double LOWEST_BOUND = -1e15;

  public MipResult {
    bound = credible(bound);
  }

  static double credible(double bound) {
    return bound < LOWEST_BOUND ? Double.NEGATIVE_INFINITY : bound;
  }
}
