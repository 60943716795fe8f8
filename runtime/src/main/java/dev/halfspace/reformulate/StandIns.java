package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Breakpoints;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The exact form of each nonsmooth function: rows on its convex side, a disjunction on the other.
 */
final class StandIns {
  /** A longer sum that is carried from choice to choice gets a column, to keep the work linear. */
  private static final int LONGEST_CARRIED_SUM = 16;

  private final Workspace workspace;
  private final Origin origin;
  private final boolean whole;
  private final BiConsumer<Origin, Node> definitions;

  /** Serves one function, which is {@code whole} if it takes only whole values. */
  StandIns(
      Workspace workspace, Origin origin, boolean whole, BiConsumer<Origin, Node> definitions) {
    this.workspace = workspace;
    this.origin = origin;
    this.whole = whole;
    this.definitions = definitions;
  }

  Node abs(Node argument, Side side) {
    Interval range = workspace.range(argument);
    if (range.lower() >= 0 || range.upper() <= 0) {
      return Nodes.scale(range.lower() >= 0 ? 1 : -1, argument);
    }
    if (!side.below()) {
      return greatest(List.of(argument, Nodes.negate(argument)), range.abs(), side);
    }
    Node plus = column("plus", new Interval(0, range.upper()));
    Node minus = column("minus", new Interval(0, -range.lower()));
    define(Side.BOTH.link(Nodes.subtract(plus, minus), argument));
    define(Nodes.or(List.of(Nodes.atMostZero(minus), Nodes.atMostZero(plus))));
    return Nodes.add(plus, minus);
  }

  Node min(List<Node> arguments, Side side) {
    List<Node> negated = new ArrayList<>();
    for (Node argument : arguments) {
      negated.add(Nodes.negate(argument));
    }
    return Nodes.negate(max(negated, side.flipped()));
  }

  Node max(List<Node> arguments, Side side) {
    double floor = Double.NEGATIVE_INFINITY;
    double ceiling = Double.NEGATIVE_INFINITY;
    int surest = 0;
    for (int k = 0; k < arguments.size(); k++) {
      Interval range = workspace.range(arguments.get(k));
      surest = range.lower() > floor ? k : surest;
      floor = Math.max(floor, range.lower());
      ceiling = Math.max(ceiling, range.upper());
    }
    List<Node> contenders = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      Node argument = arguments.get(k);
      if (k == surest || !argument.isAffine() || workspace.range(argument).upper() > floor) {
        contenders.add(argument);
      }
    }
    return contenders.size() == 1
        ? contenders.get(0)
        : greatest(contenders, new Interval(floor, ceiling), side);
  }

  private Node greatest(List<Node> arguments, Interval range, Side side) {
    Node greatest = column("max", range);
    List<Node> reached = new ArrayList<>();
    for (Node argument : arguments) {
      // Every argument must be defined, also one that is not the greatest.
      Node value = side.below() && !argument.isAffine() ? named(argument, side) : argument;
      if (side.above()) {
        define(Side.ABOVE.link(greatest, value));
      }
      reached.add(Side.BELOW.link(greatest, value));
    }
    if (side.below()) {
      define(Nodes.or(reached));
    }
    return greatest;
  }

  /**
   * Writes a power with a logarithm, which has no value at zero. Where a choice or the bounds can
   * pin the base there, a binary replaces it by 1, and corrects the power.
   */
  Node power(Node base, Node exponent) {
    Interval range = workspace.range(base);
    if (range.lower() < 0) {
      throw new ModelException(
          origin.source().prefix()
              + "'"
              + origin.name()
              + "' raises a base that can be negative to a power that varies."
              + " Bound the base from below by 0.");
    }

    // The closure of x^x is convex, and its tangents hold at zero too.
    boolean pinned =
        range.upper() <= Lowering.SETTLING_TOLERANCE
            || (workspace.hasChoices() && !base.equals(exponent));
    if (range.lower() > 0 || !pinned) {
      return exponential(base, exponent);
    }
    Node zero = truth(Nodes.atMostZero(base), Side.BOTH);
    define(Nodes.or(List.of(Nodes.not(zero), Nodes.atMostZero(Nodes.negate(exponent)))));
    Node vanishes =
        truth(Nodes.and(List.of(zero, Nodes.not(Nodes.atMostZero(exponent)))), Side.BOTH);
    return Nodes.subtract(exponential(Nodes.add(base, zero), exponent), vanishes);
  }

  private static Node exponential(Node base, Node exponent) {
    return Nodes.apply(Curve.EXP, Nodes.multiply(exponent, Nodes.apply(Curve.LOG, base)));
  }

  /** Returns a binary that stands for a condition's being true. */
  Node truth(Node condition, Side side) {
    if (condition.isConstant() || condition.isVariable()) {
      return condition;
    }
    if (condition.op() == Op.NOT && condition.argument(0).isVariable()) {
      return Nodes.affine(-1, condition.argument(0), 1);
    }
    Node truth = workspace.addBinary(origin, "holds");
    if (side.below()) {
      define(Nodes.or(List.of(Nodes.not(truth), condition)));
    }
    if (side.above()) {
      define(Nodes.or(List.of(truth, Nodes.not(condition))));
    }
    return truth;
  }

  Node choice(Node condition, Branches branches, Side side) {
    Node common = branches.common();
    if (common.size() > LONGEST_CARRIED_SUM || !common.isSmooth()) {
      common = named(common, side);
    }
    double jump = branches.jump();
    if (Double.isFinite(jump)) {
      Node truth = truth(condition, side.through(Interval.point(jump)));
      return Nodes.add(common, Nodes.affine(jump, truth, branches.otherwise().value()));
    }
    Interval range = workspace.range(branches.then()).hull(workspace.range(branches.otherwise()));
    Node chosen = column("chosen", range);
    define(
        Nodes.choice(
            condition,
            side.link(chosen, branches.then()),
            side.link(chosen, branches.otherwise())));
    return Nodes.add(common, chosen);
  }

  /**
   * The incremental form (Vielma, "Mixed integer linear programming formulation techniques"), with
   * a binary only at a corner where the model would gain by filling the segments out of order.
   */
  Node piecewise(Node argument, Side argumentSide, Breakpoints corners, Side side) {
    double[] xs = corners.xs();
    double[] ys = corners.ys();
    Terms x = new Terms().add(xs[0]);
    Terms y = new Terms().add(ys[0]);
    Interval range = Interval.point(ys[0]);
    List<Node> run = new ArrayList<>();
    Node entered = Nodes.ONE;
    double lastSlope = Double.NaN;
    for (int k = 1; k < xs.length; k++) {
      double slope = (ys[k] - ys[k - 1]) / (xs[k] - xs[k - 1]);
      if ((side.above() && slope < lastSlope) || (side.below() && slope > lastSlope)) {
        entered = workspace.addBinary(origin, "past");
        for (Node share : run) {
          workspace.addAtMostZero(origin, Nodes.subtract(entered, share));
        }
        run.clear();
      }
      Node share = workspace.addColumn(origin, "share", new Interval(0, 1));
      workspace.addAtMostZero(origin, Nodes.subtract(share, entered));
      run.add(share);
      x.add(xs[k] - xs[k - 1], share);
      y.add(ys[k] - ys[k - 1], share);
      range = range.hull(Interval.point(ys[k]));
      lastSlope = slope;
    }
    Node abscissa = column("at", new Interval(xs[0], xs[xs.length - 1]));
    Node value = column("piecewise", range);
    workspace.addZero(origin, Nodes.subtract(x.sum(), abscissa));
    workspace.addZero(origin, Nodes.subtract(y.sum(), value));
    define((argument.isAffine() ? Side.BOTH : argumentSide).link(abscissa, argument));
    return value;
  }

  /** What uses a function was judged monotone over its range, so its stand-in must stay there. */
  void keepWithin(Node standIn, Interval range, Side side) {
    if (!standIn.isAffine() || side == Side.BOTH) {
      return;
    }
    double sign = side == Side.ABOVE ? 1 : -1;
    double limit = Workspace.tidied(range.times(sign).upper());
    if (Workspace.tidied(workspace.range(standIn).times(sign).upper()) > limit
        && Double.isFinite(limit)) {
      define(Nodes.atMostZero(Nodes.affine(sign, standIn, -limit)));
    }
  }

  private Node named(Node function, Side side) {
    Node value = column("value", workspace.range(function));
    define(side.link(value, function));
    return value;
  }

  private Node column(String role, Interval range) {
    Node column = workspace.addColumn(origin, role, range);
    if (whole) {
      workspace.markWhole(column);
    }
    return column;
  }

  private void define(Node condition) {
    definitions.accept(origin, condition);
  }
}
