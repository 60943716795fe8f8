package dev.halfspace.analysis;

import dev.halfspace.graph.Breakpoints;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/** The ranges of a graph's nodes over a box, at the points where they are defined. */
public final class Intervals {
  private static final Interval EITHER = new Interval(0, 1);

  private Intervals() {}

  /** Returns each node's range, by position. */
  public static Interval[] of(Tape tape, double[] lower, double[] upper) {
    Interval[] ranges = new Interval[tape.size()];
    for (int position = 0; position < ranges.length; position++) {
      Node node = tape.node(position);
      ranges[position] =
          node.isVariable()
              ? new Interval(lower[node.column()], upper[node.column()])
              : fromArguments(tape, position, ranges);
    }
    return ranges;
  }

  public static Interval of(Node function, double[] lower, double[] upper) {
    Node node = function.plain();
    if (node.isVariable()) {
      return new Interval(lower[node.column()], upper[node.column()]);
    }
    if (node.isAffine()) {
      Interval sum = Interval.point(node.value());
      for (int k = 0; k < node.size(); k++) {
        sum = sum.plus(of(node.argument(k), lower, upper).times(node.weight(k)));
      }
      return sum;
    }
    Tape tape = Tape.of(node);
    return of(tape, lower, upper)[tape.root(0)];
  }

  /** Returns the range of the node at a position, given those of its arguments. */
  static Interval fromArguments(Tape tape, int position, Interval[] ranges) {
    Node node = tape.node(position);
    Interval a = node.size() > 0 ? ranges[tape.argument(position, 0)] : Interval.ALL;
    Interval b = node.size() > 1 ? ranges[tape.argument(position, 1)] : Interval.ALL;
    return switch (node.op()) {
      case CONSTANT -> Interval.point(node.value());
      case VARIABLE, ORACLE, PATTERN -> Interval.ALL;
      case SUM, DEFERRED -> sum(tape, position, ranges);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.dividedBy(b);
      case CURVE -> a.apply(node.curve(), node.value());
      case POWER ->
          a.lower() >= 0 ? a.apply(Curve.LOG, 0).times(b).apply(Curve.EXP, 0) : Interval.ALL;
      case ABS -> a.abs();
      case MIN, MAX, AND, OR -> extreme(tape, position, ranges);
      case PIECEWISE -> piecewise(node.breakpoints(), a);
      case CHOICE -> {
        Interval otherwise = ranges[tape.argument(position, 2)];
        yield a.lower() > 0.5 ? b : a.upper() < 0.5 ? otherwise : b.hull(otherwise);
      }
      // A comparison holds within a tolerance that is not known here, so it is never surely false.
      case AT_MOST_ZERO -> !a.isEmpty() && a.upper() <= 0 ? Interval.point(1) : EITHER;
      case IS_ZERO -> a.magnitude() == 0 ? Interval.point(1) : EITHER;
      case NOT -> Interval.point(1).minus(a);
    };
  }

  private static Interval sum(Tape tape, int position, Interval[] ranges) {
    Node node = tape.node(position);
    double low = node.value();
    double high = low;
    for (int k = 0; k < node.size(); k++) {
      Interval term = ranges[tape.argument(position, k)];
      if (term.isEmpty()) {
        return Interval.EMPTY;
      }
      low = Rounding.addDown(low, least(node.weight(k), term));
      high = Rounding.addUp(high, -least(-node.weight(k), term));
    }
    return new Interval(low, high);
  }

  /** Returns the lower end of a weighted term. */
  static double least(double weight, Interval term) {
    return Rounding.multiplyDown(weight, weight > 0 ? term.lower() : term.upper());
  }

  private static Interval extreme(Tape tape, int position, Interval[] ranges) {
    Node node = tape.node(position);
    boolean least = node.op() == Op.MIN || node.op() == Op.AND;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < node.size(); k++) {
      Interval term = ranges[tape.argument(position, k)];
      if (term.isEmpty()) {
        return Interval.EMPTY;
      }
      low = Math.max(low, least ? -term.upper() : term.lower());
      high = Math.max(high, least ? -term.lower() : term.upper());
    }
    return least ? new Interval(-high, -low) : new Interval(low, high);
  }

  /** Takes whole segments, whose ends are exact. */
  private static Interval piecewise(Breakpoints breakpoints, Interval x) {
    double[] xs = breakpoints.xs();
    double[] ys = breakpoints.ys();
    Interval range = Interval.EMPTY;
    for (int k = 1; k < xs.length; k++) {
      if (xs[k] >= x.lower() && xs[k - 1] <= x.upper()) {
        range = range.hull(Interval.point(ys[k - 1])).hull(Interval.point(ys[k]));
      }
    }
    return range;
  }
}
