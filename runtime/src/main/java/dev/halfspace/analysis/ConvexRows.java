package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;
import java.util.Optional;

/** Rewrites a row whose points form a convex set in the box so that its tangents are valid. */
final class ConvexRows {
  /** A side that the box implies up to this relative error is taken as implied. */
  private static final double ROUNDING = 1e-12;

  private static final int MOST_REWRITES = 4;

  /** The curves whose preimages are tight, not just enclosures. */
  private static final List<Curve> EXACTLY_INVERTED =
      List.of(Curve.POW, Curve.EXP, Curve.LOG, Curve.CBRT, Curve.TANH);

  private final double[] lower;
  private final double[] upper;
  private final Curvatures curvatures;
  private final Cones cones;

  ConvexRows(Program program, double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    curvatures = new Curvatures(lower, upper);
    cones = new Cones(program, lower, upper);
  }

  static boolean isTwoSided(Row row) {
    return row.lower() > NEGATIVE_INFINITY && row.upper() < POSITIVE_INFINITY;
  }

  /** Returns whether a value is at least a bound, but for rounding. */
  static boolean reaches(double value, double bound) {
    return value >= bound - ROUNDING * Math.abs(bound);
  }

  /** Returns a linear row, or a one-sided one whose body bends the right way. */
  Optional<Row> convex(Row given) {
    Row row = given;
    for (int round = 0; round <= MOST_REWRITES; round++) {
      if (row.isLinear()) {
        return Optional.of(row);
      }
      Curvature curvature = curvatures.of(row.body());
      if (fits(row, curvature)) {
        return Optional.of(row);
      }
      Row needed = withoutImpliedSides(row, Intervals.of(row.body(), lower, upper));
      if (fits(needed, curvature)) {
        return Optional.of(needed);
      }
      if (needed.lower() == NEGATIVE_INFINITY && needed.upper() == POSITIVE_INFINITY) {
        boolean idle = Double.isInfinite(row.lower()) && Double.isInfinite(row.upper());
        if (idle || curvatures.isDefined(row.body())) {
          return Optional.of(needed.withBody(Nodes.ZERO));
        }
        needed = row;
      }
      Optional<Node> norm = isTwoSided(needed) ? Optional.empty() : cones.asNorm(excess(needed));
      if (norm.isPresent()) {
        return Optional.of(needed.withBody(norm.get()).withBounds(NEGATIVE_INFINITY, 0));
      }
      Optional<Row> rewritten = rewritten(needed);
      if (rewritten.isEmpty()) {
        break;
      }
      row = rewritten.get();
    }
    return Optional.empty();
  }

  private static boolean fits(Row row, Curvature curvature) {
    boolean capped = row.upper() < POSITIVE_INFINITY;
    return capped != (row.lower() > NEGATIVE_INFINITY)
        && (capped ? curvature.isConvex() : curvature.isConcave());
  }

  static Row withoutImpliedSides(Row row, Interval range) {
    return row.withBounds(
        reaches(range.lower(), row.lower()) ? NEGATIVE_INFINITY : row.lower(),
        reaches(-range.upper(), -row.upper()) ? POSITIVE_INFINITY : row.upper());
  }

  /** Returns what is at most zero where a one-sided row holds. */
  static Node excess(Row row) {
    return row.upper() < POSITIVE_INFINITY
        ? Nodes.affine(1, row.body(), -row.upper())
        : Nodes.affine(-1, row.body(), row.lower());
  }

  private Optional<Row> rewritten(Row given) {
    Row row = withFixedColumnsFolded(given);
    Node body = row.body();
    if (!body.equals(given.body())) {
      return Optional.of(row);
    }
    if (body.op() == Op.SUM && body.size() == 1) {
      double weight = body.weight(0);
      double low = (row.lower() - body.value()) / weight;
      double high = (row.upper() - body.value()) / weight;
      row = row.withBody(body.argument(0)).withBounds(Math.min(low, high), Math.max(low, high));
    }
    Optional<Row> result = row.body().op() == Op.CURVE ? inverted(row) : multipliedOut(row);
    return result.isPresent() ? result : raised(row);
  }

  private Row withFixedColumnsFolded(Row row) {
    return row.withBody(
        Tape.of(row.body())
            .substitute(j -> lower[j] == upper[j] ? Nodes.constant(lower[j]) : Nodes.variable(j))
            .get(0));
  }

  /** Turns bounds on a monotone function into bounds on its argument. */
  private Optional<Row> inverted(Row row) {
    Curve curve = row.body().curve();
    double p = row.body().value();
    Node argument = row.body().argument(0);
    Interval range = curvatures.profile(argument).range();
    boolean invertible =
        EXACTLY_INVERTED.contains(curve) && CurveShapes.direction(curve, p, range) != 0;
    Interval allowed =
        CurveRanges.preimage(curve, p, range, new Interval(row.lower(), row.upper()));
    if (!invertible || allowed.isEmpty()) {
      return Optional.empty();
    }
    double middle = allowed.lower() / 2 + allowed.upper() / 2;
    Row inner = row.withBody(argument);
    return Optional.of(
        row.lower() == row.upper() && allowed.isBounded()
            ? inner.withBounds(middle, middle)
            : withoutImpliedSides(inner.withBounds(allowed.lower(), allowed.upper()), range));
  }

  /** Multiplies a row through by the denominator of its only quotient. */
  private Optional<Row> multipliedOut(Row row) {
    if (isTwoSided(row) && row.lower() != row.upper()) {
      return Optional.empty();
    }
    Node excess = excess(row);
    boolean sum = excess.op() == Op.SUM;
    int last = sum ? excess.size() - 1 : 0;
    Node term = sum ? excess.argument(last) : excess;
    if (term.op() != Op.DIVIDE || (sum && excess.linearSize() < last)) {
      return Optional.empty();
    }
    Interval denominator = Intervals.of(term.argument(1), lower, upper);
    if (denominator.isEmpty() || denominator.contains(0)) {
      return Optional.empty();
    }
    double weight = sum ? excess.weight(last) : 1;
    Node rest = new Terms().add(1, excess).add(-weight, term).sum();
    Node product =
        new Terms()
            .add(weight, term.argument(0))
            .add(1, Nodes.multiply(rest, term.argument(1)))
            .sum();
    Node body = Nodes.scale(CurveShapes.sign(denominator), product);
    return Optional.of(row.withBody(body).withBounds(isTwoSided(row) ? 0 : NEGATIVE_INFINITY, 0));
  }

  /** Raises both sides to the power that makes a product bend the right way. */
  private Optional<Row> raised(Row row) {
    Profile profile = curvatures.profile(row.body());
    boolean capped = row.upper() < POSITIVE_INFINITY;
    double bound = capped ? row.upper() : row.lower();
    double order = capped ? profile.convexOrder() : profile.concaveOrder();
    if (isTwoSided(row) || profile.sign() <= 0 || !(bound > 0) || Double.isInfinite(order)) {
      return Optional.empty();
    }
    Node body = order == 0 ? Nodes.apply(Curve.LOG, row.body()) : Nodes.pow(row.body(), order);
    double limit = order == 0 ? Math.log(bound) : Math.pow(bound, order);
    return Optional.of(
        capped == (order >= 0)
            ? row.withBody(body).withBounds(NEGATIVE_INFINITY, limit)
            : row.withBody(body).withBounds(limit, POSITIVE_INFINITY));
  }
}
