package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/**
 * Which way a function may move over a box when each of its columns grows. A column that can take
 * the function out of its domain counts as moving it both ways.
 *
 * @param trends for each column, {@link #RISES}, {@link #FALLS} or both
 * @param curved for each column, whether it stands in a nonlinear term
 */
record Trends(int[] columns, int[] trends, boolean[] curved) {
  static final int RISES = 1;
  static final int FALLS = 2;
  static final int BOTH = RISES | FALLS;

  static Trends of(Node function, double[] lower, double[] upper) {
    if (function.isAffine()) {
      Affine affine = Affine.partOf(function);
      int[] trends = new int[affine.size()];
      for (int k = 0; k < trends.length; k++) {
        trends[k] = times(RISES, affine.weights()[k]);
      }
      return new Trends(affine.columns(), trends, new boolean[trends.length]);
    }
    Tape tape = Tape.of(function);
    Interval[] ranges = Intervals.of(tape, lower, upper);
    int[] flow = new int[tape.size()];
    boolean[] inside = new boolean[tape.size()];
    flow[tape.root(0)] = RISES;
    int count = tape.columns().length;
    Trends result = new Trends(new int[count], new int[count], new boolean[count]);
    for (int position = tape.size() - 1; position >= 0; position--) {
      Node node = tape.node(position);
      if (node.isVariable()) {
        result.columns[--count] = node.column();
        result.trends[count] = flow[position];
        result.curved[count] = inside[position];
      }
      for (int k = 0; k < node.size(); k++) {
        int argument = tape.argument(position, k);
        flow[argument] |= times(flow[position], slopeSign(tape, position, k, ranges));
        inside[argument] |= position != tape.root(0) || node.op() != Op.SUM;
      }
    }
    return result;
  }

  /** Returns the trend of a multiple, where a factor of 0 stands for an unknown sign. */
  static int times(int trend, double factor) {
    return factor == 0 || trend == BOTH ? BOTH : factor > 0 ? trend : BOTH ^ trend;
  }

  private static double slopeSign(Tape tape, int position, int k, Interval[] ranges) {
    if (!Curvatures.isDefined(tape, position, ranges)) {
      return 0;
    }
    Node node = tape.node(position);
    Interval first = ranges[tape.argument(position, 0)];
    return switch (node.op()) {
      case SUM -> node.weight(k);
      case MULTIPLY -> CurveShapes.sign(ranges[tape.argument(position, 1 - k)]);
      case DIVIDE ->
          k == 0 ? CurveShapes.sign(ranges[tape.argument(position, 1)]) : -CurveShapes.sign(first);
      case CURVE -> CurveShapes.direction(node.curve(), node.value(), first);
      case MIN, MAX -> 1;
      default -> 0;
    };
  }
}
