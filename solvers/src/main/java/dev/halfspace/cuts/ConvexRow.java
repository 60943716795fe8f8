package dev.halfspace.cuts;

import dev.halfspace.analysis.Rounding;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A nonlinear row as {@code linear(x) + curved(x) <= 0}. A "local" point holds only the curved
 * part's columns, so each row can be cut at a point of its own. Not thread-safe.
 */
public final class ConvexRow {
  /** Farther out, the difference of two values has lost too many digits to serve as a slope. */
  private static final double FARTHEST_CHORD = 1e9;

  private final int row;
  private final Node function;
  private final Affine linear;
  private final int[] curvedColumns;
  private final int[] columns;
  private final int[] curvedPlaces;
  private final double[] linearWeights;
  private final double weight;
  private final Evaluator shape;
  private final double[] local;
  private final double[] value = new double[1];
  private final double[] gradient;

  private ConvexRow(int row, Node function, Map<Node, Evaluator> shapes) {
    this.row = row;
    this.function = function;
    linear = Affine.partOf(function);
    Node curved = Affine.restOf(function);
    weight = Nodes.factor(curved);
    Tape tape = Tape.of(Nodes.unscaled(curved));
    int[] read = tape.columns();
    curvedColumns = read;
    // Thousands of rows often have one shape, such as a square, and then share its evaluator.
    Node localised = tape.substitute(j -> Nodes.variable(Arrays.binarySearch(read, j))).get(0);
    shape = shapes.computeIfAbsent(localised, node -> Evaluator.of(read.length, List.of(node)));
    local = new double[read.length];
    gradient = new double[shape.jacobianColumns().length];
    columns = union(linear.columns(), read);
    linearWeights = new double[columns.length];
    for (int k = 0; k < linear.size(); k++) {
      linearWeights[Arrays.binarySearch(columns, linear.columns()[k])] = linear.weights()[k];
    }
    curvedPlaces = new int[gradient.length];
    for (int k = 0; k < gradient.length; k++) {
      curvedPlaces[k] = Arrays.binarySearch(columns, read[shape.jacobianColumns()[k]]);
    }
  }

  /** Returns each finite side of a program's nonlinear rows. */
  public static List<ConvexRow> allOf(Program program) {
    List<ConvexRow> rows = new ArrayList<>();
    Map<Node, Evaluator> shapes = new HashMap<>();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      for (Node excess : row.isLinear() ? List.<Node>of() : row.excesses()) {
        rows.add(new ConvexRow(i, excess, shapes));
      }
    }
    return rows;
  }

  /** Returns a positive combination of rows' tangents at {@code x}, or null if one has none. */
  public static @Nullable LinearRow surrogate(
      List<ConvexRow> rows, Map<Integer, Double> weights, double[] x) {
    Terms terms = new Terms();
    for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
      ConvexRow row = rows.get(entry.getKey());
      LinearRow tangent = row.tangent(row.localOf(x));
      if (tangent == null) {
        return null;
      }
      terms.add(entry.getValue(), tangent.excess());
    }
    return LinearRow.atMostZero(terms.sum());
  }

  private static int[] union(int[] a, int[] b) {
    int[] all = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, all, a.length, b.length);
    Arrays.sort(all);
    int size = 0;
    for (int column : all) {
      if (size == 0 || all[size - 1] != column) {
        all[size++] = column;
      }
    }
    return Arrays.copyOf(all, size);
  }

  /** Returns the row's index in its program. */
  public int row() {
    return row;
  }

  /** Returns the convex function that must not be positive. */
  public Node function() {
    return function;
  }

  /** Returns all the row's columns, ascending; these are each tangent's. */
  public int[] columns() {
    return columns;
  }

  /** Returns the curved part's columns, ascending; these are a local point's. */
  public int[] curvedColumns() {
    return curvedColumns;
  }

  double linearWeight(int place) {
    return linearWeights[place];
  }

  /** Returns a fresh local point. */
  public double[] localOf(double[] x) {
    return gather(x, new double[local.length]);
  }

  private double[] gather(double[] x, double[] target) {
    for (int k = 0; k < target.length; k++) {
      target[k] = x[curvedColumns[k]];
    }
    return target;
  }

  /** Returns the function at a full point: positive where the row is violated, NaN if undefined. */
  public double value(double[] x) {
    return linear.value(x) + curvedValue(gather(x, local));
  }

  public double curvedValue(double[] point) {
    shape.values(point, value);
    return weight * value[0];
  }

  /** Returns the tangent at a local point, or null where there is none. */
  public @Nullable LinearRow tangent(double[] point) {
    double offset = curvedValue(point);
    if (!Double.isFinite(offset)) {
      return null;
    }
    shape.jacobian(point, gradient);
    double[] weights = linearWeights.clone();
    double size = 0;
    for (int k = 0; k < gradient.length; k++) {
      double rise = weight * gradient[k] * point[shape.jacobianColumns()[k]];
      weights[curvedPlaces[k]] += weight * gradient[k];
      offset -= rise;
      size += Math.abs(rise);
    }
    offset -= Rounding.allowance(size);
    return Double.isFinite(offset)
        ? LinearRow.atMost(columns, weights, -linear.constant() - offset)
        : null;
  }

  /**
   * Returns the chord from {@code left} to {@code left + 1} of a curved part with one column, or
   * null where there is none. It is valid when that column is an integer.
   */
  @Nullable LinearRow chord(double left) {
    double low = curvedValue(new double[] {left});
    double slope = curvedValue(new double[] {left + 1}) - low;
    if (!Double.isFinite(slope) || Math.abs(left) > FARTHEST_CHORD) {
      return null;
    }
    double[] weights = linearWeights.clone();
    weights[curvedPlaces[0]] += slope;
    double rounding = Rounding.allowance(Math.abs(low) + Math.abs(slope * left));
    return LinearRow.atMost(columns, weights, rounding - linear.constant() - low + slope * left);
  }

  /** Returns by how much the curved part exceeds a cut's estimate of it at a local point. */
  double excessOver(LinearRow cut, double[] point, double curvedValue) {
    double estimate = -linear.constant() - cut.upper();
    for (int k = 0; k < curvedPlaces.length; k++) {
      int place = curvedPlaces[k];
      estimate += (cut.weights()[place] - linearWeights[place]) * point[shape.jacobianColumns()[k]];
    }
    return curvedValue - estimate;
  }
}
