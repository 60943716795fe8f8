package dev.halfspace.unbounded;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.Arrays;

/**
 * Proves a program unbounded by a segment from a feasible point to a pole of its objective, as that
 * of log x at 0. The rows and the other terms are enclosed over the segment's box.
 */
record Poles(Program program, double[] origin) {
  private static final int MOST_TRIED = 10;

  /** The segment goes this much past the pole where it can, so that rounding cannot fall short. */
  private static final double OVERSHOOT = 1 + 1e-9;

  boolean proveUnbounded() {
    Node objective = program.objective().body();
    if (objective.op() != Op.SUM) {
      return isSingular(objective) && fallsWithoutEnd(1, objective);
    }
    int tried = 0;
    for (int k = objective.linearSize(); k < objective.size() && tried < MOST_TRIED; k++) {
      if (isSingular(objective.argument(k))) {
        tried++;
        if (fallsWithoutEnd(objective.weight(k), objective.argument(k))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether some term of a row or of the objective has a pole within the bounds. */
  static boolean arePossible(Program program) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    for (Node body : program.bodies()) {
      for (int k = 0; k < (body.op() == Op.SUM ? body.size() : 1); k++) {
        Node term = body.op() == Op.SUM ? body.argument(k) : body;
        if (isSingular(term)
            && Intervals.of(term.argument(term.size() - 1), lower, upper).contains(0)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSingular(Node term) {
    return (term.is(Curve.LOG)
            || term.op() == Op.DIVIDE
            || (term.is(Curve.POW) && term.value() < 0))
        && term.argument(term.size() - 1).isAffine();
  }

  private boolean fallsWithoutEnd(double weight, Node term) {
    Node argument = term.argument(term.size() - 1);
    double from = Affine.partOf(argument).value(origin);
    double[] end = towardsZero(Affine.partOf(argument));
    double signNearPole = term.is(Curve.LOG) ? -1 : Tape.of(term).rootValues(origin, 0)[0];
    if (!(weight * signNearPole < 0 && Intervals.of(argument, end, end).times(from).upper() <= 0)) {
      return false;
    }
    double[] lower = new double[end.length];
    double[] upper = new double[end.length];
    Arrays.setAll(lower, j -> Math.min(origin[j], end[j]));
    Arrays.setAll(upper, j -> Math.max(origin[j], end[j]));
    Curvatures box = new Curvatures(lower, upper);
    if (term.op() == Op.DIVIDE
        && (!box.isDefined(term.argument(0))
            || Intervals.of(term.argument(0), lower, upper).contains(0))) {
      return false;
    }
    Node others = new Terms().add(1, program.objective().body()).add(-weight, term).sum();
    return box.isDefined(others) && rowsHold(term, lower, upper);
  }

  /** Moves continuous columns within their bounds, one after another, until a function is zero. */
  private double[] towardsZero(Affine function) {
    double[] end = origin.clone();
    double side = Math.signum(function.value(origin));
    double left = function.value(origin);
    for (int k = 0; k < function.size() && side * left > 0; k++) {
      int j = function.columns()[k];
      Column column = program.column(j);
      if (!column.integer()) {
        double step = -OVERSHOOT * left / function.weights()[k];
        double wanted = Math.nextAfter(end[j] + step, step * Double.POSITIVE_INFINITY);
        end[j] = Math.max(column.lower(), Math.min(column.upper(), wanted));
        left += function.weights()[k] * (end[j] - origin[j]);
      }
    }
    return end;
  }

  private boolean rowsHold(Node pole, double[] lower, double[] upper) {
    for (Indicator indicator : program.indicators()) {
      if (origin[indicator.binary()] != 0 && lower[indicator.slack()] < upper[indicator.slack()]) {
        return false;
      }
    }
    for (Row row : program.rows()) {
      boolean moves = false;
      for (int j : Tape.of(row.body()).columns()) {
        moves |= lower[j] < upper[j];
      }
      if (moves) {
        Interval range = Intervals.of(row.body(), lower, upper);
        if (range.lower() < row.lower()
            || range.upper() > row.upper()
            || !isDefinedButFor(pole, row.body(), new Curvatures(lower, upper))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isDefinedButFor(Node pole, Node body, Curvatures box) {
    for (int k = body.linearSize(); body.op() == Op.SUM && k < body.size(); k++) {
      if (!body.argument(k).equals(pole) && !box.isDefined(body.argument(k))) {
        return false;
      }
    }
    return body.op() == Op.SUM || body.equals(pole) || box.isDefined(body);
  }
}
