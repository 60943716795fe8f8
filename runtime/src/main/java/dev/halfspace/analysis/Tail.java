package dev.halfspace.analysis;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;

/**
 * The values {@code factor * |x|^degree} of a function over a half-line away from zero. Taking the
 * highest power out shows the sign of {@code x² - 5x}, which plain intervals lose to ∞ - ∞.
 */
record Tail(Interval factor, double degree) {
  /** Returns a range with the signs of a function of column 0, for x in a range without zero. */
  static Interval signs(Tape tape, Interval x) {
    Interval size = x.abs();
    Tail[] tails = new Tail[tape.size()];
    for (int position = 0; position < tails.length; position++) {
      Node node = tape.node(position);
      Tail[] of = new Tail[node.size()];
      for (int k = 0; k < of.length; k++) {
        of[k] = tails[tape.argument(position, k)];
      }
      tails[position] =
          switch (node.op()) {
            case CONSTANT -> new Tail(Interval.point(node.value()), 0);
            case VARIABLE -> new Tail(Interval.point(CurveShapes.sign(x)), 1);
            case SUM -> sum(node, of, size);
            case MULTIPLY ->
                new Tail(of[0].factor.times(of[1].factor), of[0].degree + of[1].degree);
            case DIVIDE ->
                new Tail(of[0].factor.dividedBy(of[1].factor), of[0].degree - of[1].degree);
            case CURVE ->
                // Other exponents would put rounding into the degrees.
                node.is(Curve.POW) && 2 * node.value() % 1 == 0
                    ? new Tail(of[0].factor.pow(node.value()), of[0].degree * node.value())
                    : new Tail(of[0].over(0, size).apply(node.curve(), node.value()), 0);
            default -> new Tail(Interval.ALL, 0);
          };
    }
    return tails[tape.root(0)].factor;
  }

  private static Tail sum(Node sum, Tail[] terms, Interval size) {
    double degree = sum.value() == 0 ? Double.NEGATIVE_INFINITY : 0;
    for (Tail term : terms) {
      degree = Math.max(degree, term.degree);
    }
    Interval factor = new Tail(Interval.point(sum.value()), 0).over(degree, size);
    for (int k = 0; k < terms.length; k++) {
      factor = factor.plus(terms[k].over(degree, size).times(sum.weight(k)));
    }
    return new Tail(factor, degree);
  }

  /** Returns the values divided by a power of |x|. */
  private Interval over(double power, Interval size) {
    return degree == power ? factor : factor.times(size.pow(degree - power));
  }
}
