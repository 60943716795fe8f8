package dev.halfspace.presolve;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;

/** Lifts a row with one curved piece by opening that piece: a norm, a log-sum-exp, a product. */
final class Compositions {
  /** A piece in fewer columns than this is cut well enough as it is. */
  private static final int MANY_COLUMNS = 3;

  private final Auxiliaries auxiliaries;

  Compositions(Auxiliaries auxiliaries) {
    this.auxiliaries = auxiliaries;
  }

  /** Demands {@code piece + affine <= 0}. */
  void lift(Node piece, Node affine) {
    double weight = Nodes.factor(piece);
    Node term = Nodes.unscaled(piece);
    boolean opened =
        Tape.of(term).columns().length >= MANY_COLUMNS
            && !term.holdsOracle()
            && (term.op() == Op.CURVE
                ? openCurve(weight, term, affine)
                : Monomials.open(weight, term, affine, auxiliaries));
    if (!opened) {
      auxiliaries.emit(Nodes.add(piece, affine));
    }
  }

  private boolean openCurve(double weight, Node curve, Node affine) {
    Node inner = curve.argument(0);
    if (inner.isAffine()) {
      auxiliaries.emit(around(weight, curve, auxiliaries.equalTo(inner), affine));
      return true;
    }
    Node limit = Nodes.scale(-1 / weight, affine);
    if (weight > 0 && curve.isPower(0.5) && openNorm(inner, limit)) {
      return true;
    }
    if (weight > 0 && curve.is(Curve.LOG) && openLogSumExp(inner, limit)) {
      return true;
    }
    return openMonotone(weight, curve, affine)
        || Monomials.open(weight, curve, affine, auxiliaries);
  }

  private static Node around(double weight, Node curve, Node argument, Node affine) {
    return new Terms().add(weight, Nodes.rebuild(curve, argument)).add(1, affine).sum();
  }

  /** A convex curve that rises with a convex argument, or falls with a concave one. */
  private boolean openMonotone(double weight, Node curve, Node affine) {
    Node inner = curve.argument(0);
    Interval range = auxiliaries.range(inner);
    int sign = auxiliaries.isConvex(inner) ? 1 : auxiliaries.isConvex(Nodes.negate(inner)) ? -1 : 0;
    if (sign == 0 || !risesConvexly(weight, curve, sign, range)) {
      return false;
    }
    Node level = auxiliaries.define(inner, range);
    Node outer = around(weight, curve, level, affine);
    // The level's bounds may have been too wide to keep, and with them the curve's convexity.
    if (!auxiliaries.isConvex(outer)) {
      return false;
    }
    auxiliaries.demand(Nodes.scale(sign, Nodes.subtract(inner, level)));
    auxiliaries.emit(outer);
    return true;
  }

  private static boolean risesConvexly(double weight, Node curve, int sign, Interval range) {
    double[] lower = {range.lower()};
    double[] upper = {range.upper()};
    Node x = Nodes.variable(0);
    Node y = Nodes.rebuild(curve, x);
    Interval slope = Intervals.of(curve.curve().slope(x, y, curve.value()), lower, upper);
    return slope.times(sign * weight).lower() >= 0
        && new Curvatures(lower, upper).of(y).times(weight).isConvex();
  }

  /**
   * {@code ‖y‖ <= r} becomes {@code Σ s <= r} with {@code y² <= s r} for each y, after Vielma et
   * al., "Extended formulations in mixed integer conic quadratic programming".
   */
  private boolean openNorm(Node radicand, Node limit) {
    if (limit.isConstant()) {
      boolean convex = limit.value() >= 0 && auxiliaries.isConvex(radicand);
      if (convex) {
        auxiliaries.demand(Nodes.affine(1, radicand, -limit.value() * limit.value()));
      }
      return convex;
    }
    Pieces pieces = Pieces.of(radicand, auxiliaries, false);
    List<Node> squares = pieces.curved();
    boolean norm = pieces.affine().isConstant() && pieces.affine().value() >= 0;
    for (Node square : squares) {
      norm &=
          Nodes.factor(square) > 0
              && Quadratic.isTerm(Nodes.unscaled(square))
              && Nodes.unscaled(square).isPower(2);
    }
    if (!norm || squares.size() < MANY_COLUMNS) {
      return false;
    }
    Node length = Nodes.pow(radicand, 0.5);
    Node radius = auxiliaries.define(length, auxiliaries.range(length));
    auxiliaries.emit(Nodes.subtract(radius, limit));
    Terms shares = new Terms().add(-1, radius);
    for (Node square : squares) {
      Node base = Nodes.unscaled(square).argument(0);
      Node side = base.size() < MANY_COLUMNS ? base : auxiliaries.equalTo(base);
      shares.add(1, share(Nodes.scale(Nodes.factor(square), Nodes.pow(side, 2)), radius));
    }
    if (pieces.affine().value() > 0) {
      shares.add(1, share(pieces.affine(), radius));
    }
    auxiliaries.emit(shares.sum());
    return true;
  }

  /** Writes {@code square <= share * radius} as a norm, whose tangents are never steep. */
  private Node share(Node square, Node radius) {
    Node share = auxiliaries.define(Nodes.divide(square, radius), Interval.NONNEGATIVE);
    Node radicand =
        new Terms().add(4, square).add(1, Nodes.pow(Nodes.subtract(share, radius), 2)).sum();
    auxiliaries.emit(
        new Terms().add(1, Nodes.pow(radicand, 0.5)).add(-1, share).add(-1, radius).sum());
    return share;
  }

  /** {@code log Σ exp(a) <= t} becomes {@code Σ exp(a - t) <= 1}. */
  private boolean openLogSumExp(Node sum, Node limit) {
    if (sum.op() != Op.SUM || sum.linearSize() > 0 || sum.value() < 0) {
      return false;
    }
    for (int k = 0; k < sum.size(); k++) {
      Node term = sum.argument(k);
      if (sum.weight(k) < 0 || !term.is(Curve.EXP) || !auxiliaries.isConvex(term.argument(0))) {
        return false;
      }
    }
    Node level = limit.size() > 1 ? auxiliaries.equalTo(limit) : limit;
    Terms shares =
        new Terms().add(-1).add(sum.value(), Nodes.apply(Curve.EXP, Nodes.negate(level)));
    for (int k = 0; k < sum.size(); k++) {
      Node exponent = Nodes.subtract(sum.argument(k).argument(0), level);
      shares.add(sum.weight(k), Nodes.apply(Curve.EXP, exponent));
    }
    auxiliaries.demand(shares.sum());
    return true;
  }
}
