package dev.halfspace.unbounded;

import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;
import org.jspecify.annotations.Nullable;

/**
 * How a function behaves as t goes to infinity: it is defined from some t on, and its ratio to
 * {@code t^degree * log(t)^logs} ends up as near to {@code factor} as one likes. An infinite degree
 * stands for an exponential, of which the factor gives only the sign.
 */
record Growth(Interval factor, double degree, double logs) {
  static final Growth RISING = new Growth(Interval.point(1), 1, 0);
  static final Growth VANISHING = new Growth(Interval.point(1), -1, 0);

  /** Degrees such as 0.3 + 0.7 and 1, and factors that cancel to this share, count as equal. */
  private static final double ROUNDING = 1e-12;

  private static final Growth ONE = constant(Interval.point(1));

  /** Returns the growth of a function of one variable, or null if it is not known. */
  static @Nullable Growth of(Node function, Growth variable) {
    Tape tape = Tape.of(function);
    Growth[] growths = new Growth[tape.size()];
    for (int position = 0; position < growths.length; position++) {
      Node node = tape.node(position);
      Growth[] of = new Growth[node.size()];
      for (int k = 0; k < of.length; k++) {
        of[k] = growths[tape.argument(position, k)];
      }
      Growth growth =
          switch (node.op()) {
            case CONSTANT -> constant(Interval.point(node.value()));
            case VARIABLE -> variable;
            case SUM -> sum(node, of);
            case MULTIPLY -> of[0].times(of[1]);
            case DIVIDE -> of[0].times(of[1].power(-1));
            case CURVE ->
                node.is(Curve.POW) ? of[0].power(node.value()) : of[0].under(node.curve());
            default -> null;
          };
      if (growth == null || Double.isNaN(growth.degree) || !growth.factor.isBounded()) {
        return null;
      }
      growths[position] = growth;
    }
    return growths[tape.root(0)];
  }

  /** Returns whether {@code sign} times the function ends up below a finite or infinite limit. */
  boolean endsBelow(double sign, double limit) {
    double top = factor.times(sign).upper();
    int order = compare(ONE);
    return order > 0 ? top < 0 : order == 0 ? top < limit : limit > 0 || (limit == 0 && top < 0);
  }

  private static Growth constant(Interval value) {
    return new Growth(value, 0, 0);
  }

  private int compare(Growth other) {
    if (Math.abs(degree - other.degree) > ROUNDING) {
      return degree > other.degree ? 1 : -1;
    }
    boolean tied = Double.isInfinite(degree) || Math.abs(logs - other.logs) <= ROUNDING;
    return tied ? 0 : logs > other.logs ? 1 : -1;
  }

  private static Growth sum(Node sum, Growth[] terms) {
    Growth total = sum.value() == 0 ? terms[0].scaled(sum.weight(0)) : ONE.scaled(sum.value());
    for (int k = sum.value() == 0 ? 1 : 0; k < terms.length; k++) {
      total = total.plus(terms[k].scaled(sum.weight(k)));
    }
    return total;
  }

  private Growth scaled(double weight) {
    return new Growth(factor.times(weight), degree, logs);
  }

  private Growth plus(Growth other) {
    if (compare(other) != 0) {
      return compare(other) > 0 ? this : other;
    }
    double error = ROUNDING * factor.magnitude();
    Interval total = factor.plus(other.factor).plus(new Interval(-error, error));
    return new Growth(Double.isInfinite(degree) ? factor.hull(other.factor) : total, degree, logs);
  }

  private @Nullable Growth times(@Nullable Growth other) {
    return other == null
        ? null
        : new Growth(factor.times(other.factor), degree + other.degree, logs + other.logs);
  }

  private @Nullable Growth power(double p) {
    return isInside(Curve.POW, p, factor) ? new Growth(factor.pow(p), p * degree, p * logs) : null;
  }

  private @Nullable Growth under(Curve curve) {
    int order = compare(ONE);
    if (curve == Curve.LOG && order != 0) {
      boolean known = factor.lower() > 0 && Math.abs(degree) > ROUNDING;
      return known ? new Growth(Interval.point(degree), 0, 1) : null;
    }
    if (order <= 0) {
      Interval limit = order == 0 ? factor : Interval.point(0);
      return isInside(curve, 0, limit) ? constant(limit.apply(curve, 0)) : null;
    }
    double sign = factor.contains(0) ? 0 : Math.signum(factor.upper());
    boolean steep = sign != 0 && degree > ROUNDING;
    return switch (curve) {
      case EXP -> steep ? new Growth(ONE.factor, sign * Double.POSITIVE_INFINITY, 0) : null;
      case COSH -> steep ? new Growth(ONE.factor, Double.POSITIVE_INFINITY, 0) : null;
      case SINH -> steep ? new Growth(factor, Double.POSITIVE_INFINITY, 0) : null;
      case CBRT -> new Growth(factor.apply(curve, 0), degree / 3, logs / 3);
      case SIN, COS, ATAN, TANH -> constant(Interval.ALL.apply(curve, 0));
      default -> null;
    };
  }

  /** A limit on the edge of a domain may be approached from outside. */
  private static boolean isInside(Curve curve, double p, Interval limit) {
    return CurveShapes.isDefined(
        curve, p, new Interval(Math.nextDown(limit.lower()), Math.nextUp(limit.upper())));
  }
}
