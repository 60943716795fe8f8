package dev.halfspace.unbounded;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.List;

/**
 * The half-line {@code origin + t * direction} from a feasible point. It writes each function in t,
 * and encloses it for all large t at once. Floating-point numbers are rational, so the integers are
 * whole again and again along it.
 */
public record Ray(Program program, double[] origin, double[] direction) {
  private static final double[] FAR = {1e6};
  private static final double[] ENDLESS = {Double.POSITIVE_INFINITY};

  /** A slope below this share of the terms that cancel in it is the rounding of the direction. */
  private static final double CANCELLED = 1e-14;

  /** The functions are probed this far out for a fall that is not linear or quadratic. */
  private static final double[] FARTHEST = {1e100};

  public boolean provesUnbounded() {
    for (int j = 0; j < origin.length; j++) {
      Column column = program.column(j);
      if (direction[j] != 0
          && Double.isFinite(direction[j] > 0 ? column.upper() : column.lower())) {
        return false;
      }
    }
    for (Indicator indicator : program.indicators()) {
      if (direction[indicator.slack()] != 0 && origin[indicator.binary()] != 0) {
        return false;
      }
    }
    List<Node> along =
        Tape.of(program.bodies())
            .substitute(j -> Nodes.affine(direction[j], Nodes.variable(0), origin[j]));
    for (int i = 0; i < program.rows().size(); i++) {
      if (!holds(program.row(i), along.get(i))) {
        return false;
      }
    }
    return fallsWithoutEnd(program.objective().body(), along.get(along.size() - 1));
  }

  private boolean holds(Row row, Node along) {
    if (along.isAffine()) {
      double slope = slope(row.body(), along);
      return slope == 0 || Double.isInfinite(slope > 0 ? row.upper() : row.lower());
    }
    Interval range = Intervals.of(along, FAR, ENDLESS);
    return new Curvatures(FAR, ENDLESS).isDefined(along)
        && (range.lower() >= row.lower() || leadingTerm(along) > 0)
        && (range.upper() <= row.upper() || leadingTerm(along) < 0);
  }

  private double slope(Node function, Node along) {
    Affine linear = Affine.partOf(function);
    double size = 0;
    for (int k = 0; k < linear.size(); k++) {
      size += Math.abs(linear.weights()[k] * direction[linear.columns()[k]]);
    }
    double slope = along.isConstant() ? 0 : Affine.partOf(along).weights()[0];
    return Math.abs(slope) <= CANCELLED * size ? 0 : slope;
  }

  /** Returns the weight of t² in a parabola, and 0 for any other function. */
  private static double leadingTerm(Node along) {
    return Quadratic.of(along).map(q -> q.size() == 0 ? 0 : q.weights()[0]).orElse(0.0);
  }

  /** A concave function that has fallen between two points goes on falling at least as fast. */
  private boolean fallsWithoutEnd(Node objective, Node along) {
    Curvatures curvatures = new Curvatures(FAR, ENDLESS);
    if (along.isAffine() || !curvatures.isDefined(along)) {
      return along.isAffine() && slope(objective, along) < 0;
    }
    boolean outrun =
        Double.isFinite(Intervals.of(along, FAR, ENDLESS).upper())
            && (slope(objective, Affine.partOf(along).node()) < 0 || holdsEndlessFall(along));
    return outrun
        || (curvatures.of(along) == Curvature.CONCAVE
            && Intervals.of(along, FARTHEST, FARTHEST).upper()
                < Intervals.of(along, FAR, FAR).lower());
  }

  /** Returns whether a sum subtracts the logarithm, or a positive power, of what grows linearly. */
  private static boolean holdsEndlessFall(Node sum) {
    for (int k = 0; sum.op() == Op.SUM && k < sum.size(); k++) {
      Node term = sum.argument(k);
      boolean endless = term.is(Curve.LOG) || (term.is(Curve.POW) && term.value() > 0);
      if (endless
          && sum.weight(k) < 0
          && term.argument(0).isAffine()
          && Affine.partOf(term.argument(0)).weights()[0] > 0) {
        return true;
      }
    }
    return false;
  }
}
