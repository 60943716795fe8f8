package dev.halfspace.search;

import dev.halfspace.analysis.Rounding;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.presolve.ColumnScaling;
import dev.halfspace.search.Lagrangian.Tangent;
import java.util.Arrays;
import java.util.List;

/**
 * The bound that an NLP's multipliers give on a convex program: the Lagrangian, less what its
 * remaining slope could gain. It rests on no solver's claim to have converged.
 */
public final class DualBound {
  /** A slope below this share of the terms that cancel in it is that of a stationary point. */
  private static final double STATIONARY = 1e-6;

  /** A slope above this share of a column's own cost is real, however small that cost is. */
  private static final double UNCANCELLED = 1e-2;

  /** A slope that gains more than this share over its column's value is real: log x far out. */
  private static final double NEGLIGIBLE_GAIN = 1e-4;

  /** A weighted violation below this may be rounding, and proves nothing. */
  private static final double LEAST_VIOLATION = 1e-7;

  private final Program program;
  private final Lagrangian lagrangian;
  private final double[] realSlope;

  public DualBound(Program program) {
    this.program = program;
    lagrangian = new Lagrangian(program);
    realSlope = new double[program.variableCount()];
    Arrays.fill(realSlope, Double.POSITIVE_INFINITY);
    Affine costs = Affine.partOf(program.objective().body());
    for (int k = 0; k < costs.size(); k++) {
      realSlope[costs.columns()[k]] = UNCANCELLED * Math.abs(costs.weights()[k]);
    }
    List<Node> bodies = program.bodies();
    respectTinyWeights(bodies);
    respectTinyWeights(bodies.subList(0, program.rows().size()));
  }

  private void respectTinyWeights(List<Node> functions) {
    double[] weights = ColumnScaling.largestWeights(realSlope.length, functions);
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0 && weights[j] <= ColumnScaling.TINY_WEIGHT) {
        realSlope[j] = Math.min(realSlope[j], UNCANCELLED * weights[j]);
      }
    }
  }

  /** Returns the bound within a box, or minus infinity. */
  public double of(NlpResult result, double[] lower, double[] upper) {
    return least(lagrangian.firstOrder(result, 1), result.x(), lower, upper);
  }

  /** Returns whether a feasibility problem's multipliers show that a box holds no point. */
  public boolean provesInfeasible(NlpResult result, double[] lower, double[] upper) {
    return least(lagrangian.firstOrder(result, 0), result.x(), lower, upper) > LEAST_VIOLATION;
  }

  /**
   * Returns the bound as a function of the integers, over the other columns' own bounds. With an
   * objective weight of 0 it is positive only at assignments that have no point.
   */
  public Affine inIntegers(NlpResult result, double objectiveWeight) {
    double[] x = result.x();
    Tangent tangent = lagrangian.firstOrder(result, objectiveWeight);
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    int[] integers = program.integerColumns();
    double[] slopes = new double[integers.length];
    double shift = 0;
    for (int k = 0; k < integers.length; k++) {
      int j = integers[k];
      lower[j] = x[j];
      upper[j] = x[j];
      slopes[k] = tangent.slope()[j];
      shift += slopes[k] * x[j];
    }
    return new Affine(integers, slopes, least(tangent, x, lower, upper) - shift);
  }

  private double least(Tangent tangent, double[] x, double[] lower, double[] upper) {
    double bound = tangent.value();
    for (int j = 0; j < x.length; j++) {
      double slope = tangent.slope()[j];
      double reach = slope > 0 ? x[j] - lower[j] : upper[j] - x[j];
      // No computed slope is exactly zero, so a stationary one is followed only on x's own scale.
      if (Math.abs(slope) <= Math.min(realSlope[j], STATIONARY * Math.max(1, tangent.size()[j]))
          && Math.abs(slope * x[j]) <= NEGLIGIBLE_GAIN * Math.max(1, Math.abs(tangent.value()))) {
        reach = Math.min(reach, Math.max(1, Math.abs(x[j])));
      }
      bound -= slope == 0 || lower[j] == upper[j] ? 0 : Math.abs(slope) * reach;
    }
    return Double.isFinite(bound)
        ? bound - Rounding.allowance(Math.abs(tangent.value()))
        : Double.NEGATIVE_INFINITY;
  }
}
