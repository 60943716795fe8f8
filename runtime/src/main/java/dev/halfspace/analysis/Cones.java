package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds second-order cones in quadratic rows. A quadratic that is a sum of squares less one square
 * t² is at most zero on two opposite cones; when the model fixes the sign of t, one is left.
 */
final class Cones {
  /** The three pivots of {@code xy + xz - yz} give different t, and maybe one has a known sign. */
  private static final int PIVOT_CHOICES = 3;

  private static final int MOST_ROWS_TRIED = 50;
  private static final int MOST_ROWS_COMBINED = 2;

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private final List<List<Row>> linearRowsByColumn = new ArrayList<>();
  private int triesLeft;

  Cones(Program program, double[] lower, double[] upper) {
    this.program = program;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns {@code ‖w‖ - t}, which is at most zero where the function is. */
  Optional<Node> asNorm(Node function) {
    Optional<Quadratic> quadratic = Quadratic.of(function);
    if (quadratic.isEmpty()) {
      return Optional.empty();
    }
    Quadratic form = quadratic.get().homogeneous();
    for (int choice = 0; choice < PIVOT_CHOICES; choice++) {
      Elimination elimination = new Elimination(form);
      if (!elimination.factor(choice)) {
        break;
      }
      Terms squares = new Terms();
      Node axis = Nodes.ZERO;
      for (Square square : elimination.squares()) {
        if (square.weight() > 0) {
          squares.add(1, square.node());
        } else {
          axis = Nodes.scale(Math.sqrt(-square.weight()), square.base().node());
        }
      }
      for (int attempt = 0; attempt < 2 * (MOST_ROWS_COMBINED + 1); attempt++) {
        int sign = attempt % 2 == 0 ? 1 : -1;
        triesLeft = MOST_ROWS_TRIED;
        if (isNonnegative(Nodes.scale(sign, axis), attempt / 2)) {
          return Optional.of(
              new Terms().add(1, Nodes.pow(squares.sum(), 0.5)).add(-sign, axis).sum());
        }
      }
    }
    return Optional.empty();
  }

  /** Proves it by the bounds, after cancelling variables with up to {@code depth} linear rows. */
  private boolean isNonnegative(Node function, int depth) {
    if (Intervals.of(function, lower, upper).lower() >= 0) {
      return true;
    }
    Affine t = Affine.partOf(function);
    for (int k = 0; k < t.size() && depth > 0; k++) {
      int column = t.columns()[k];
      if (Intervals.least(t.weights()[k], new Interval(lower[column], upper[column])) >= 0) {
        continue;
      }
      for (Row row : linearRows(column)) {
        if (triesLeft-- <= 0) {
          return false;
        }
        Affine body = Affine.partOf(row.body());
        int place = Arrays.binarySearch(body.columns(), column);
        double multiple = t.weights()[k] / body.weights()[place];
        double least = Intervals.least(multiple, new Interval(row.lower(), row.upper()));
        if (Double.isFinite(least)
            && isNonnegative(
                new Terms().add(1, function).add(-multiple, row.body()).add(least).sum(),
                depth - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Row> linearRows(int column) {
    if (linearRowsByColumn.isEmpty()) {
      for (int j = 0; j < lower.length; j++) {
        linearRowsByColumn.add(new ArrayList<>());
      }
      for (Row row : program.rows()) {
        if (row.isLinear()) {
          for (int j : Affine.partOf(row.body()).columns()) {
            linearRowsByColumn.get(j).add(row);
          }
        }
      }
    }
    return linearRowsByColumn.get(column);
  }
}
