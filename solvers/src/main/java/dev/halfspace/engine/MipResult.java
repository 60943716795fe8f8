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
    Outcome outcome, List<double[]> points, double objective, double bound, long nodes) {}
