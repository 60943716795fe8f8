package dev.halfspace.relax;

import dev.halfspace.analysis.Quadratic;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.Optional;

/**
 * A convex function just below a quadratic that is all but convex, as a rounded covariance matrix
 * is. It adds {@code α (x - lower)(x - upper)} for each variable (Maranas and Floudas, "Global
 * minimum potential energy conformations of small molecules").
 */
public final class DiagonalShift {
  /** The shifts tried, as shares of the largest diagonal entry. */
  private static final double SMALLEST = 1e-9;

  private static final double LARGEST = 1e-4;
  private static final double GROWTH = 2;

  private DiagonalShift() {}

  /** Returns the function below, if this one is a quadratic that a small shift makes convex. */
  public static Optional<Node> below(Node function, double[] lower, double[] upper) {
    Optional<Quadratic> found = Quadratic.of(function);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Quadratic quadratic = found.get();
    double scale = 0;
    for (int k = 0; k < quadratic.size(); k++) {
      if (quadratic.first()[k] == quadratic.second()[k]) {
        scale = Math.max(scale, quadratic.weights()[k]);
      }
    }
    if (!isConvex(quadratic, LARGEST * scale)) {
      return Optional.empty();
    }
    double tooSmall = SMALLEST * scale;
    double shift = LARGEST * scale;
    while (shift > GROWTH * tooSmall) {
      double middle = Math.sqrt(shift * tooSmall);
      if (isConvex(quadratic, middle)) {
        shift = middle;
      } else {
        tooSmall = middle;
      }
    }
    Terms shifted = new Terms().add(1, quadratic.node());
    for (int j : quadratic.columns()) {
      if (Double.isInfinite(upper[j] - lower[j])) {
        return Optional.empty();
      }
      shifted.add(shift, Nodes.pow(Nodes.variable(j), 2));
      shifted.add(-shift * (lower[j] + upper[j]), j).add(shift * lower[j] * upper[j]);
    }
    return Optional.of(shifted.sum());
  }

  private static boolean isConvex(Quadratic quadratic, double shift) {
    double[] weights = quadratic.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      weights[k] += quadratic.first()[k] == quadratic.second()[k] ? shift : 0;
    }
    return new Quadratic(quadratic.first(), quadratic.second(), weights, quadratic.affine())
        .curvature()
        .isConvex();
  }
}
