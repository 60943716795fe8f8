package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Breakpoints;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/** One pass up a function's tape, which gives each node a {@link Profile} from its arguments'. */
final class Proof {
  static final int MANY_COLUMNS = -1;
  private static final int NO_COLUMN = -2;

  private final Tape tape;
  private final double[] lower;
  private final double[] upper;
  private final Interval[] ranges;
  private final Profile[] profiles;

  /** The one column that a node reads, if there is but one. */
  private final int[] onlyColumn;

  /** Limits the rules that read a node's whole subgraph, so that the pass stays linear. */
  private long effort;

  Proof(Tape tape, double[] lower, double[] upper) {
    this.tape = tape;
    this.lower = lower;
    this.upper = upper;
    ranges = new Interval[tape.size()];
    profiles = new Profile[tape.size()];
    onlyColumn = new int[tape.size()];
    effort = 1000 + 20L * tape.size();
  }

  Profile root() {
    boolean[] outermost = findOnlyColumns();
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      Interval range =
          node.isVariable()
              ? new Interval(lower[node.column()], upper[node.column()])
              : Intervals.fromArguments(tape, position, ranges);
      Profile profile = range.isEmpty() ? unknown(Interval.ALL) : derive(position, range);
      if (profile.curvature() == Curvature.UNKNOWN && outermost[position]) {
        profile = profile.and(ofOneColumn(node, onlyColumn[position]));
      }
      profiles[position] = profile;
      ranges[position] = profile.range();
    }
    return profiles[tape.root(0)];
  }

  /** Fills {@link #onlyColumn}, and returns which nodes are the largest to read one column. */
  private boolean[] findOnlyColumns() {
    boolean[] outermost = new boolean[tape.size()];
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      int column = node.isVariable() ? node.column() : NO_COLUMN;
      for (int k = 0; k < node.size(); k++) {
        int other = onlyColumn[tape.argument(position, k)];
        if (other != NO_COLUMN) {
          column = column == NO_COLUMN || column == other ? other : MANY_COLUMNS;
        }
      }
      onlyColumn[position] = column;
      for (int k = 0; k < node.size() && column == MANY_COLUMNS; k++) {
        outermost[tape.argument(position, k)] = onlyColumn[tape.argument(position, k)] >= 0;
      }
    }
    outermost[tape.root(0)] = onlyColumn[tape.root(0)] >= 0;
    return outermost;
  }

  Profile argument(int position, int k) {
    return profiles[tape.argument(position, k)];
  }

  int onlyColumn(int position, int k) {
    return Math.max(MANY_COLUMNS, onlyColumn[tape.argument(position, k)]);
  }

  Curvature ofOneColumn(Node node, int column) {
    return SecondDerivative.curvature(node, column, new Interval(lower[column], upper[column]));
  }

  private static Profile unknown(Interval range) {
    return Profile.of(range, Curvature.UNKNOWN);
  }

  private Profile derive(int position, Interval range) {
    Node node = tape.node(position);
    boolean fixed = node.isVariable() ? range.isPoint() : node.op() != Op.ORACLE;
    for (int k = 0; k < node.size(); k++) {
      fixed &= argument(position, k).isConstant();
    }
    if (fixed) {
      return Profile.constant(range);
    }
    return switch (node.op()) {
      case VARIABLE -> Profile.of(range, Curvature.AFFINE);
      case SUM -> new SumProof(this, position, node).profile(range, position != tape.root(0));
      case MULTIPLY, DIVIDE -> product(position, range);
      case CURVE -> curve(node.curve(), node.value(), argument(position, 0), range);
      case ABS -> {
        Profile a = argument(position, 0);
        yield Profile.of(range, Curvature.UNKNOWN, a.convexOrder(), a.concaveOrder());
      }
      case MIN -> Profile.of(range, ifAll(position, Curvature.CONCAVE, Curvature.CONCAVE));
      case MAX -> Profile.of(range, ifAll(position, Curvature.CONVEX, Curvature.CONVEX));
      case PIECEWISE ->
          Profile.of(range, ifAll(position, Curvature.AFFINE, bend(node.breakpoints())));
      case ORACLE ->
          node.blackBox().isConvex()
              ? Profile.of(range, ifAll(position, Curvature.AFFINE, Curvature.CONVEX))
              : unknown(range);
      default -> unknown(range);
    };
  }

  private Curvature ifAll(int position, Curvature needed, Curvature result) {
    for (int k = 0; k < tape.node(position).size(); k++) {
      if (argument(position, k).curvature().plus(needed) != needed) {
        return Curvature.UNKNOWN;
      }
    }
    return result;
  }

  private static Curvature bend(Breakpoints corners) {
    double[] xs = corners.xs();
    double[] ys = corners.ys();
    Curvature bend = Curvature.AFFINE;
    for (int k = 2; k < xs.length; k++) {
      double before = (ys[k - 1] - ys[k - 2]) / (xs[k - 1] - xs[k - 2]);
      bend = bend.plus(Curvature.CONVEX.times((ys[k] - ys[k - 1]) / (xs[k] - xs[k - 1]) - before));
    }
    return bend;
  }

  private static Profile curve(Curve curve, double p, Profile a, Interval range) {
    Curvature inner = a.curvature();
    if (curve == Curve.POW) {
      Profile power = a.power(p, range);
      return power.curvature() == Curvature.UNKNOWN ? power.and(composed(curve, p, a)) : power;
    }
    if (curve == Curve.EXP) {
      return Profile.of(
          range,
          Curvature.UNKNOWN,
          inner.isConvex() ? 0 : POSITIVE_INFINITY,
          inner.isConcave() ? 0 : NEGATIVE_INFINITY);
    }
    if (curve == Curve.COSH && composed(curve, p, a).isConvex()) {
      // Its logarithm is convex too, and slopes as it does.
      return Profile.of(range, Curvature.CONVEX, 0, NEGATIVE_INFINITY);
    }
    if (curve == Curve.CBRT && a.sign() > 0) {
      return a.power(1.0 / 3, range);
    }
    Profile composed = Profile.of(range, composed(curve, p, a));
    return curve == Curve.LOG && a.sign() > 0
        ? composed.and(Curvature.of(a.convexOrder() <= 0, a.concaveOrder() >= 0))
        : composed;
  }

  private static Curvature composed(Curve curve, double p, Profile a) {
    Curvature outer = CurveShapes.curvature(curve, p, a.range());
    Curvature inner = a.curvature();
    if (inner == Curvature.AFFINE) {
      return outer;
    }
    int direction = CurveShapes.direction(curve, p, a.range());
    boolean convexDomain =
        (a.range().lower() >= curve.domainLow(p) || inner.isConcave())
            && (a.range().upper() <= curve.domainHigh() || inner.isConvex());
    return direction != 0 && convexDomain ? outer.plus(inner.times(direction)) : Curvature.UNKNOWN;
  }

  private Profile product(int position, Interval range) {
    Node node = tape.node(position);
    Profile a = argument(position, 0);
    Profile b = argument(position, 1);
    boolean quotient = node.op() == Op.DIVIDE;
    Profile profile = a.times(quotient ? b.power(-1, b.range().pow(-1)) : b, range);
    if (profile.curvature() != Curvature.UNKNOWN) {
      return profile;
    }
    if (quotient) {
      return profile.and(Quotients.curvature(node.argument(0), node.argument(1), lower, upper));
    }
    if (Quadratic.isTerm(node)) {
      boolean saddle = node.argument(0).isVariable() && node.argument(1).isVariable();
      return saddle ? profile : profile.and(SumProof.ofQuadratic(node));
    }
    for (int k = 0; k < 2 && profile.curvature() == Curvature.UNKNOWN && effort > 0; k++) {
      Node factor = node.argument(k);
      Node other = node.argument(1 - k);
      int sign = argument(position, k).sign();
      if (other.isPower(-1)) {
        profile = profile.and(Quotients.curvature(factor, other.argument(0), lower, upper));
      } else if (factor.isAffine() && sign != 0) {
        Tape inside = Tape.of(other);
        effort -= inside.size();
        profile = profile.and(new Perspective(factor, sign, inside, lower, upper).curvature());
      }
    }
    return profile;
  }
}
