package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.Arrays;

/**
 * A quotient by an affine function d of one sign. Its numerator is a multiple of d plus a
 * remainder, which is the numerator where d is zero, and the remainder's sign decides how the
 * quotient bends.
 */
final class Quotients {
  private static final int MOST_TERMS = 200;

  private Quotients() {}

  static Curvature curvature(Node numerator, Node denominator, double[] lower, double[] upper) {
    if (!denominator.isAffine()) {
      return Curvature.UNKNOWN;
    }
    Curvature hyperbola =
        CurveShapes.curvature(Curve.POW, -1, Intervals.of(denominator, lower, upper));
    if (hyperbola == Curvature.UNKNOWN) {
      return hyperbola;
    }
    double sign =
        numerator.isAffine()
            ? constantRemainder(numerator, denominator)
            : signOfQuadraticRemainder(numerator, denominator);
    return Double.isNaN(sign) ? Curvature.UNKNOWN : hyperbola.times(sign);
  }

  /** Returns NaN if the remainder is no constant. */
  private static double constantRemainder(Node numerator, Node denominator) {
    Affine top = Affine.partOf(numerator);
    double multiple = top.weights()[0] / Affine.partOf(denominator).weights()[0];
    Affine left = Affine.partOf(Nodes.subtract(numerator, Nodes.scale(multiple, denominator)));
    for (int k = 0; k < left.size(); k++) {
      int place = Arrays.binarySearch(top.columns(), left.columns()[k]);
      if (place < 0 || Math.abs(left.weights()[k]) > 4 * Math.ulp(top.weights()[place])) {
        return Double.NaN;
      }
    }
    return left.constant();
  }

  /** Returns 1 for a sum of squares, -1 for the negative of one, and else NaN. */
  private static double signOfQuadraticRemainder(Node numerator, Node denominator) {
    if (numerator.size() > MOST_TERMS || Quadratic.of(numerator).isEmpty()) {
      return Double.NaN;
    }
    Affine divisor = Affine.partOf(denominator);
    int column = divisor.columns()[0];
    double weight = divisor.weights()[0];
    Node root =
        Nodes.scale(-1 / weight, new Terms().add(1, denominator).add(-weight, column).sum());
    Node remainder =
        Tape.of(numerator).substitute(j -> j == column ? root : Nodes.variable(j)).get(0);
    return SumProof.isSumOfSquares(remainder)
        ? 1
        : SumProof.isSumOfSquares(Nodes.negate(remainder)) ? -1 : Double.NaN;
  }
}
