package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.WholeValues;
import java.util.function.IntPredicate;

/**
 * How far integrality keeps nodes from zero, where they must not be zero: {@code log(n * x)} needs
 * {@code n >= 1}, and {@code 1 / (n - 0.5)} never divides by less than a half.
 */
public final class PoleGaps {
  /** Weights with no common divisor above this leave no gap worth knowing. */
  private static final double LEAST_GAP = 1e-6;

  /** Covers the rounding of a sum whose weights are not whole. */
  private static final double SAFETY = 1 - 1e-9;

  private PoleGaps() {}

  /** Returns, by position, the least absolute value of a node, or 0, where all have a value. */
  public static double[] of(Tape tape, IntPredicate integerColumn) {
    return of(tape, integerColumn, position -> true);
  }

  /** Heeds the poles of only those positions that must be {@code defined}. */
  static double[] of(Tape tape, IntPredicate integerColumn, IntPredicate defined) {
    boolean[] whole = WholeValues.of(tape, integerColumn);
    boolean[] nonzero = new boolean[tape.size()];
    double[] gaps = new double[tape.size()];
    for (int position = gaps.length - 1; position >= 0; position--) {
      Node node = tape.node(position);
      if (CurveShapes.hasPoleAtZero(node) && defined.test(position)) {
        nonzero[tape.argument(position, node.size() - 1)] = true;
      }
      if (nonzero[position]) {
        gaps[position] = Math.max(whole[position] ? 1 : 0, latticeGap(node, integerColumn));
        for (int k = 0; k < node.size() && vanishesWithAnArgument(node); k++) {
          nonzero[tape.argument(position, k)] = true;
        }
      }
    }
    return gaps;
  }

  private static boolean vanishesWithAnArgument(Node node) {
    return node.op() == Op.MULTIPLY
        || node.op() == Op.DIVIDE
        || node.op() == Op.ABS
        || node.is(Curve.POW)
        || node.is(Curve.CBRT)
        || Nodes.isScaled(node);
  }

  private static double latticeGap(Node node, IntPredicate integerColumn) {
    double step = node.isAffine() ? WholeValues.step(Affine.partOf(node), integerColumn) : 0;
    double offset = Math.abs(Math.IEEEremainder(node.value(), step));
    double gap = offset == 0 ? step : offset;
    return gap >= LEAST_GAP ? SAFETY * gap : 0;
  }
}
