package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How each node of a tape is used: as a value, as a condition, from which side, and whether always.
 * This decides between rows and binaries.
 */
final class Uses {
  private final Tape tape;
  private final Interval[] ranges;
  private final Side[] asValue;
  private final Side[] asCondition;
  private final boolean[] always;
  private final int[] firstRoot;

  Uses(Tape tape, Interval[] ranges, List<Kinks.Root> roots) {
    this.tape = tape;
    this.ranges = ranges;
    asValue = new Side[tape.size()];
    asCondition = new Side[tape.size()];
    always = new boolean[tape.size()];
    firstRoot = new int[tape.size()];
    Arrays.fill(asValue, Side.NONE);
    Arrays.fill(asCondition, Side.NONE);
    for (int r = roots.size() - 1; r >= 0; r--) {
      Kinks.Root root = roots.get(r);
      Side[] role = root.isCondition() ? asCondition : asValue;
      role[tape.root(r)] = role[tape.root(r)].with(root.side());
      always[tape.root(r)] |= !root.isCondition();
    }
    // A tape lists each root's new nodes just before that root.
    for (int r = 0, position = 0; r < roots.size(); r++) {
      for (; position <= tape.root(r); position++) {
        firstRoot[position] = r;
      }
    }
    for (int position = tape.size() - 1; position >= 0; position--) {
      passDown(position);
    }
  }

  Side asValue(int position) {
    return asValue[position];
  }

  Side asCondition(int position) {
    return asCondition[position];
  }

  /** Returns whether the node must be defined whatever is chosen. */
  boolean always(int position) {
    return always[position];
  }

  /** Returns the first root that holds the node. */
  int firstRoot(int position) {
    return firstRoot[position];
  }

  private void passDown(int position) {
    Node node = tape.node(position);
    if (node.op().isCondition()) {
      asCondition[position] = asCondition[position].with(asValue[position]);
      Side side = asCondition[position];
      for (int k = 0; k < node.size(); k++) {
        switch (node.op()) {
          case AT_MOST_ZERO -> add(asValue, position, k, side.flipped());
          case IS_ZERO -> add(asValue, position, k, side.with(side.flipped()));
          case NOT -> add(asCondition, position, k, side.flipped());
          default -> add(asCondition, position, k, side);
        }
      }
    } else if (node.op() == Op.CHOICE) {
      passDownChoice(position);
    } else {
      asValue[position] = asValue[position].with(asCondition[position]);
      for (int k = 0; k < node.size() && asValue[position] != Side.NONE; k++) {
        add(asValue, position, k, argumentSide(position, k));
        always[tape.argument(position, k)] |= always[position];
      }
    }
  }

  private void passDownChoice(int position) {
    Node node = tape.node(position);
    add(asCondition, position, 0, asCondition[position].through(Interval.ALL));
    for (int k = 1; k <= 2; k++) {
      add(asCondition, position, k, asCondition[position]);
      add(asValue, position, k, asValue[position]);
    }
    if (asValue[position] == Side.NONE) {
      return;
    }
    Branches branches = Branches.of(node.argument(1), node.argument(2));
    add(asCondition, position, 0, asValue[position].through(Interval.point(branches.jump())));
    Map<Node, Double> common = Branches.termsOf(branches.common());
    int then = tape.argument(position, 1);
    Node sum = tape.node(then);
    always[then] |= always[position] && common.containsKey(sum);
    for (int k = 0; sum.op() == Op.SUM && k < sum.size(); k++) {
      always[tape.argument(then, k)] |= always[position] && common.containsKey(sum.argument(k));
    }
  }

  private void add(Side[] role, int position, int k, Side side) {
    int argument = tape.argument(position, k);
    role[argument] = role[argument].with(side);
  }

  /** Returns the side on which this node's own use holds its argument {@code k}. */
  Side argumentSide(int position, int k) {
    Node node = tape.node(position);
    Side side = asValue[position];
    Interval first = ranges[tape.argument(position, 0)];
    Interval last = ranges[tape.argument(position, node.size() - 1)];
    return switch (node.op()) {
      case SUM -> node.weight(k) > 0 ? side : side.flipped();
      case MIN, MAX -> side;
      case ABS -> side.through(first);
      case MULTIPLY -> side.through(k == 0 ? last : first);
      case DIVIDE ->
          k == 0 ? side.through(last) : last.contains(0) ? Side.BOTH : side.through(first.negate());
      // A stand-in must not hide that the true argument has left the domain.
      case CURVE, PIECEWISE ->
          side.through(slope(node, first))
              .with(Side.of(Domains.leavesAbove(node, first), Domains.leavesBelow(node, first)));
      default -> Side.BOTH;
    };
  }

  /** Returns a range with the signs that the slope of a function of one argument can have. */
  private static Interval slope(Node node, Interval argument) {
    if (node.op() == Op.PIECEWISE) {
      double[] ys = node.breakpoints().ys();
      Interval steps = Interval.EMPTY;
      for (int k = 1; k < ys.length; k++) {
        steps = steps.hull(Interval.point(ys[k] - ys[k - 1]));
      }
      return steps;
    }
    double p = node.value();
    return switch (node.curve().shape()) {
      case PERIODIC -> Interval.ALL;
      case VALLEY -> argument;
      case FALLING_CONVEX_THEN_CONCAVE -> Interval.NONPOSITIVE;
      case POWER -> p % 2 == 0 ? argument.times(p) : Interval.point(p);
      default -> Interval.NONNEGATIVE;
    };
  }
}
