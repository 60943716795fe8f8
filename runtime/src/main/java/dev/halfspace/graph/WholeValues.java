package dev.halfspace.graph;

import java.util.function.IntPredicate;

/** Proves that nodes are whole numbers wherever the given columns are. */
public final class WholeValues {
  private WholeValues() {}

  /** Returns the answer for each position of a tape of plain nodes. */
  public static boolean[] of(Tape tape, IntPredicate wholeColumn) {
    boolean[] whole = new boolean[tape.size()];
    for (int position = 0; position < whole.length; position++) {
      Node node = tape.node(position);
      boolean all =
          switch (node.op()) {
            case CONSTANT, SUM -> isWhole(node.value());
            case VARIABLE -> wholeColumn.test(node.column());
            case CURVE -> node.is(Curve.POW) && node.value() > 0 && isWhole(node.value());
            case MULTIPLY, ABS, MIN, MAX, CHOICE -> true;
            default -> false;
          };
      for (int k = 0; k < node.size(); k++) {
        all &= whole[tape.argument(position, k)];
        all &= node.op() != Op.SUM || isWhole(node.weight(k));
      }
      whole[position] = all || node.op().isCondition();
    }
    return whole;
  }

  /** Returns whether a plain function is a whole number but for its constant term. */
  public static boolean movesInWholeSteps(Node function, IntPredicate wholeColumn) {
    double shift = function.op() == Op.SUM ? function.value() : 0;
    Tape tape = Tape.of(Nodes.affine(1, function, -shift));
    return of(tape, wholeColumn)[tape.root(0)];
  }

  /**
   * Returns the greatest common divisor of a function's weights if all its columns are whole, else
   * 0.
   */
  public static double step(Affine function, IntPredicate wholeColumn) {
    double step = 0;
    for (int k = 0; k < function.size(); k++) {
      if (!wholeColumn.test(function.columns()[k])) {
        return 0;
      }
      // Euclid's algorithm is exact on floating-point numbers.
      for (double other = Math.abs(function.weights()[k]); other > 0; ) {
        double rest = step % other;
        step = other;
        other = rest;
      }
    }
    return step;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
