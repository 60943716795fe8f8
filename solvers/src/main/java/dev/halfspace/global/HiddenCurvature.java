package dev.halfspace.global;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.relax.SafeRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Gives a column, and tangents on its convex side, to each curve of a product that is convex or
 * concave as a whole. SCIP would relax the product by itself: Chen's mean temperature difference,
 * {@code (a b (a + b) / 2)^⅓}, is concave, but only after much branching in its eyes.
 */
final class HiddenCurvature {
  /** A point that a tangent cuts off by less, relatively, is left alone. */
  private static final double LEAST_VIOLATION = 1e-5;

  /** Larger parts are not examined, as each would be walked again for every curve above it. */
  private static final int DEEPEST = 8;

  private final Draft draft;
  private final double[] lower;
  private final double[] upper;
  private final Curvatures curvatures;
  private final List<Node> meanings = new ArrayList<>();

  /** Convex functions that are at most zero at every point. */
  private final List<Node> excesses = new ArrayList<>();

  private final Program program;
  private final Evaluator evaluator;
  private final double[] allLower;
  private final double[] allUpper;

  HiddenCurvature(Program given) {
    draft = given.draft();
    lower = given.lowerBounds();
    upper = given.upperBounds();
    curvatures = new Curvatures(lower, upper);
    draft.setBodies(Tape.of(given.bodies()).rewrite(this::named));
    program = meanings.isEmpty() ? given : draft.build();
    evaluator = Evaluator.of(program.variableCount(), excesses);
    allLower = program.lowerBounds();
    allUpper = program.upperBounds();
  }

  private Node named(Node node) {
    if (node.op() != Op.CURVE || node.depth() > DEEPEST || !isOverAProduct(node)) {
      return node;
    }
    Interval range = Intervals.of(node, lower, upper);
    Curvature curvature = curvatures.of(node);
    double side = curvature.isConvex() ? 1 : -1;
    Optional<Node> bound =
        curvature.isConvex() || curvature.isConcave() ? Optional.of(node) : withoutShift(node);
    if (bound.isEmpty() || !curvatures.isDefined(node)) {
      return node;
    }
    Node column = draft.add(Column.continuous("part", range.lower(), range.upper()));
    draft.add(new Row("part", Nodes.subtract(node, column), 0, 0));
    meanings.add(node);
    excesses.add(Nodes.scale(side, Nodes.subtract(bound.get(), column)));
    return column;
  }

  private boolean isOverAProduct(Node curve) {
    Node inner = curve.argument(0);
    inner = inner.op() == Op.SUM && inner.size() == 1 ? inner.argument(0) : inner;
    if (inner.op() != Op.MULTIPLY || !inner.isSmooth()) {
      return false;
    }
    int[] columns = Tape.of(inner).columns();
    return columns[columns.length - 1] < lower.length;
  }

  /**
   * Returns a concave function above {@code (p + ε)^a}, where modellers add the ε to keep a root's
   * slope finite. It adds the most where p is least.
   */
  private Optional<Node> withoutShift(Node root) {
    Node inner = root.argument(0);
    double exponent = root.value();
    if (!root.is(Curve.POW)
        || exponent <= 0
        || exponent >= 1
        || inner.op() != Op.SUM
        || inner.value() <= 0) {
      return Optional.empty();
    }
    Node product = Nodes.scale(inner.weight(0), inner.argument(0));
    double least = Intervals.of(product, lower, upper).lower();
    Node plain = Nodes.pow(product, exponent);
    return least >= 0 && curvatures.of(plain).isConcave()
        ? Optional.of(
            Nodes.affine(
                1, plain, Math.pow(least + inner.value(), exponent) - Math.pow(least, exponent)))
        : Optional.empty();
  }

  Program program() {
    return program;
  }

  /** Returns a point of the given program with the appended columns' values. */
  double[] completed(double[] x) {
    double[] point = Arrays.copyOf(x, program.variableCount());
    System.arraycopy(Tape.of(meanings).rootValues(x, 0), 0, point, lower.length, meanings.size());
    return point;
  }

  /** Returns the tangents that cut a point off. */
  List<LinearRow> cuts(double[] x) {
    if (excesses.isEmpty()) {
      return List.of();
    }
    double[] at = new double[allLower.length];
    Arrays.setAll(at, j -> Math.max(allLower[j], Math.min(allUpper[j], x[j])));
    int[] start = evaluator.jacobianStart();
    int[] columns = evaluator.jacobianColumns();
    double[] values = new double[excesses.size()];
    double[] slopes = new double[columns.length];
    evaluator.values(at, values);
    evaluator.jacobian(at, slopes);
    List<LinearRow> cuts = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] > LEAST_VIOLATION * Math.max(1, Math.abs(at[lower.length + i]))) {
        Terms tangent = new Terms().add(values[i]);
        for (int k = start[i]; k < start[i + 1]; k++) {
          tangent.add(slopes[k], columns[k]).add(-slopes[k] * at[columns[k]]);
        }
        SafeRows.atMostZero(Affine.partOf(tangent.sum()), allLower, allUpper).ifPresent(cuts::add);
      }
    }
    return cuts;
  }
}
