package dev.halfspace.analysis;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/**
 * Proves functions convex or concave over a box. A claim holds wherever in the box the function is
 * defined, so each tangent taken there is valid.
 */
public final class Curvatures {
  private final double[] lower;
  private final double[] upper;

  /** Keeps the arrays, and reads them at each call. */
  public Curvatures(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  public Curvature of(Node function) {
    Node node = function.plain();
    if (node.isAffine()) {
      return Curvature.AFFINE;
    }
    Curvature quadratic = isExpanded(node) ? SumProof.ofQuadratic(node) : Curvature.UNKNOWN;
    return quadratic != Curvature.UNKNOWN ? quadratic : profile(node).curvature();
  }

  /** A quadratic written out in products of variables is judged fastest without a tape. */
  private static boolean isExpanded(Node node) {
    if (node.op() != Op.SUM) {
      return false;
    }
    for (int k = node.linearSize(); k < node.size(); k++) {
      Node term = node.argument(k);
      if (!Quadratic.isTerm(term)
          || !term.argument(0).isVariable()
          || !term.argument(term.size() - 1).isVariable()) {
        return false;
      }
    }
    return true;
  }

  Profile profile(Node node) {
    return new Proof(Tape.of(node), lower, upper).root();
  }

  /** Returns whether the function has a finite value all over the box. */
  public boolean isDefined(Node function) {
    Tape tape = Tape.of(function.plain());
    Interval[] ranges = Intervals.of(tape, lower, upper);
    for (int position = 0; position < tape.size(); position++) {
      if (!isDefined(tape, position, ranges)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a node has a value for all values of its arguments. */
  public static boolean isDefined(Tape tape, int position, Interval[] ranges) {
    Node node = tape.node(position);
    if (node.op() == Op.CURVE) {
      return CurveShapes.isDefined(node.curve(), node.value(), ranges[tape.argument(position, 0)]);
    }
    return switch (node.op()) {
      case DIVIDE -> !ranges[tape.argument(position, 1)].contains(0);
      case POWER, PIECEWISE, ORACLE -> false;
      default -> true;
    };
  }
}
