package dev.halfspace.analysis;

import dev.halfspace.derivative.Derivatives;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import java.util.ArrayDeque;

/** The last resort for a function of one variable: the sign of f'' on pieces of its range. */
final class SecondDerivative {
  private static final int MOST_PIECES = 128;
  private static final int LARGEST_GRAPH = 200;

  private SecondDerivative() {}

  static Curvature curvature(Node function, int column, Interval range) {
    Tape original = Tape.of(function);
    if (!function.isSmooth() || function.holdsOracle() || original.size() > LARGEST_GRAPH) {
      return Curvature.UNKNOWN;
    }
    Node f = original.substitute(unused -> Nodes.variable(0)).get(0);
    Tape tape = Tape.of(f);
    Tape bend = Tape.of(Derivatives.of(Derivatives.of(f, 0), 0));
    Curvature curvature = Curvature.AFFINE;
    ArrayDeque<Interval> pieces = new ArrayDeque<>();
    pieces.add(range);
    for (int count = 0; !pieces.isEmpty(); count++) {
      if (count == MOST_PIECES || curvature == Curvature.UNKNOWN) {
        return Curvature.UNKNOWN;
      }
      Interval piece = pieces.remove();
      Interval second = over(bend, piece)[bend.root(0)];
      if (CurveShapes.sign(second) == 0 && !piece.contains(0)) {
        second = Tail.signs(bend, piece);
      }
      int sign = second.isEmpty() ? 0 : CurveShapes.sign(second);
      if (sign != 0 && isSmoothInside(tape, over(tape, piece), over(tape, range))) {
        curvature = curvature.plus(Curvature.CONVEX.times(sign));
      } else {
        double middle = middle(piece);
        pieces.add(new Interval(piece.lower(), middle));
        pieces.add(new Interval(middle, piece.upper()));
      }
    }
    return curvature;
  }

  private static Interval[] over(Tape tape, Interval x) {
    return Intervals.of(tape, new double[] {x.lower()}, new double[] {x.upper()});
  }

  private static double middle(Interval x) {
    if (x.lower() < 0 && x.upper() > 0) {
      return 0;
    }
    double near = x.clamp(0);
    return x.isBounded() ? x.lower() / 2 + x.upper() / 2 : 2 * near + CurveShapes.sign(x);
  }

  /** A pole or a kink may sit only at an end of the whole range, as an affine argument's does. */
  private static boolean isSmoothInside(Tape tape, Interval[] piece, Interval[] whole) {
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      if (node.op() != Op.CURVE && node.op() != Op.DIVIDE) {
        continue;
      }
      int argument = tape.argument(position, node.size() - 1);
      Interval x = piece[argument];
      boolean singularAtZero =
          node.op() == Op.DIVIDE
              || node.is(Curve.LOG)
              || node.is(Curve.CBRT)
              || (node.is(Curve.POW) && (node.value() < 0 || node.value() % 1 != 0));
      boolean smooth;
      if (singularAtZero) {
        boolean atAnEnd = tape.node(argument).isAffine() && whole[argument].lower() >= 0;
        smooth = atAnEnd || (!x.contains(0) && Curvatures.isDefined(tape, position, piece));
      } else {
        Interval wider = new Interval(Math.nextDown(x.lower()), Math.nextUp(x.upper()));
        smooth = CurveShapes.isDefined(node.curve(), node.value(), wider);
      }
      if (!smooth) {
        return false;
      }
    }
    return true;
  }
}
