package dev.halfspace.relax;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Rounding;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/** Planes below each nonlinear operator of a lowered program, or below its negative. */
final class Envelopes {
  private Envelopes() {}

  /** Returns the tape of the functions, with each quotient written as a product. */
  static Tape factorable(List<Node> functions) {
    return Tape.of(
        Tape.of(functions)
            .rewrite(
                node ->
                    node.op() == Op.DIVIDE
                        ? Nodes.multiply(node.argument(0), Nodes.pow(node.argument(1), -1))
                        : node));
  }

  /**
   * Returns planes below {@code side * node} over the arguments' ranges, among them the highest at
   * a point. Where a missing bound allows none, there is none.
   */
  static List<Plane> below(Node node, int side, Interval[] ranges, double[] at) {
    List<Plane> planes = new ArrayList<>(2);
    if (node.op() == Op.MULTIPLY) {
      Interval a = ranges[0];
      Interval b = ranges[1];
      planes.add(corner(side, a.lower(), side > 0 ? b.lower() : b.upper()));
      planes.add(corner(side, a.upper(), side > 0 ? b.upper() : b.lower()));
    } else if (node.op() == Op.CURVE) {
      planes.add(new CurveEnvelope(node.curve(), node.value(), side, ranges[0]).support(at[0]));
    } else if (node.op() == Op.ORACLE && side > 0 && node.blackBox().isConvex()) {
      planes.add(tangent(node, at));
    }
    planes.removeIf(plane -> !plane.isUsable());
    return planes;
  }

  /** McCormick's plane: {@code (a - cornerA)(b - cornerB)} keeps its sign over the box. */
  private static Plane corner(int side, double cornerA, double cornerB) {
    return new Plane(
        Rounding.multiplyDown(-side * cornerA, cornerB), side * cornerB, side * cornerA);
  }

  private static Plane tangent(Node oracle, double[] at) {
    double[] gradient = new double[at.length];
    double constant = oracle.blackBox().evaluate(at, gradient);
    double size = Math.abs(constant);
    for (int k = 0; k < at.length; k++) {
      constant -= gradient[k] * at[k];
      size += Math.abs(gradient[k] * at[k]);
    }
    return new Plane(constant - Plane.MARGIN * size, gradient);
  }
}
