package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/** Where a graph's nodes are defined, and which of them take only whole values. */
final class Domains {
  private Domains() {}

  /** Returns, by position, whether the node has a value all over the box that gave the ranges. */
  static boolean[] definedEverywhere(Tape tape, Interval[] ranges) {
    boolean[] defined = new boolean[tape.size()];
    for (int position = 0; position < defined.length; position++) {
      Node node = tape.node(position);
      Interval last =
          ranges[node.size() == 0 ? position : tape.argument(position, node.size() - 1)];
      boolean all =
          switch (node.op()) {
            case CONSTANT -> Double.isFinite(node.value());
            case DIVIDE -> !last.contains(0);
            case CURVE, PIECEWISE -> !leavesBelow(node, last) && !leavesAbove(node, last);
            case POWER -> ranges[tape.argument(position, 0)].lower() > 0;
            case ORACLE -> false;
            default -> true;
          };
      for (int k = 0; k < node.size(); k++) {
        all &= defined[tape.argument(position, k)];
      }
      defined[position] = all || node.op().isCondition();
    }
    return defined;
  }

  /** Returns whether an argument in this range can be too low for a function of one argument. */
  static boolean leavesBelow(Node node, Interval argument) {
    if (node.op() == Op.PIECEWISE) {
      return argument.lower() < node.breakpoints().xs()[0];
    }
    double end = node.curve().domainLow(node.value());
    boolean open = node.is(Curve.LOG) || node.is(Curve.ATANH);
    return argument.lower() < end
        || (open && argument.lower() == end)
        || (holdsPole(node, argument) && argument.upper() > 0)
        || argument.isEmpty();
  }

  /** Returns whether an argument in this range can be too high for a function of one argument. */
  static boolean leavesAbove(Node node, Interval argument) {
    if (node.op() == Op.PIECEWISE) {
      double[] xs = node.breakpoints().xs();
      return argument.upper() > xs[xs.length - 1];
    }
    double end = node.curve().domainHigh();
    return argument.upper() > end
        || (node.is(Curve.ATANH) && argument.upper() == end)
        || (holdsPole(node, argument) && (argument.lower() < 0 || argument.isPoint()));
  }

  private static boolean holdsPole(Node node, Interval argument) {
    return node.is(Curve.TAN)
        ? !argument.apply(Curve.TAN, 0).isBounded()
        : node.is(Curve.POW) && node.value() < 0 && argument.contains(0);
  }
}
