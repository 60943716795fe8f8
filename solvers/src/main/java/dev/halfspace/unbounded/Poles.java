package dev.halfspace.unbounded;

import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Proves a program unbounded by a segment from a feasible point to a pole of its objective, as that
 * of log x at 0. It aims at the zeros of the affine functions under each pole.
 */
record Poles(Program program, double[] origin, Budget budget) {
  private static final int MOST_TRIED = 10;

  boolean proveUnbounded() {
    Tape tape = Tape.of(program.objective().body());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    int tried = 0;
    for (int position = 0; position < tape.size() && tried < MOST_TRIED; position++) {
      Node node = tape.node(position);
      if (CurveShapes.reachesPole(tape, position, ranges)) {
        List<Affine> leaves = leavesOf(node.argument(node.size() - 1));
        for (int k = 0; k < leaves.size() && tried++ < MOST_TRIED; k++) {
          if (fallsTowardsZerosOf(List.of(leaves.get(k)))) {
            return true;
          }
        }
        if (leaves.size() > 1 && fallsTowardsZerosOf(leaves)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the largest affine functions in a graph. */
  private static List<Affine> leavesOf(Node function) {
    List<Node> leaves =
        function.isAffine() ? List.of(function) : Tape.of(function).affineArguments();
    return leaves.stream().map(Affine::partOf).toList();
  }

  private boolean fallsTowardsZerosOf(List<Affine> functions) {
    double[] end = origin.clone();
    functions.forEach(function -> moveToZero(function, end));
    Path direct = between(origin, end);
    return direct.objectiveFalls()
        && (direct.provesUnbounded() || fallsWithinLinearRows(functions));
  }

  /** The direction gets a length near 1, as the start may be all but at the pole. */
  private Path between(double[] start, double[] end) {
    double[] back = new double[end.length];
    Arrays.setAll(back, j -> start[j] - end[j]);
    int length = Math.getExponent(Arrays.stream(back).map(Math::abs).max().orElse(1));
    Arrays.setAll(back, j -> Math.scalb(back[j], -length));
    return new Path(program, end, back, false);
  }

  /** Moves continuous columns within their bounds, one after another, until a function is zero. */
  private void moveToZero(Affine function, double[] end) {
    double left = function.value(end);
    for (int k = 0; k < function.size() && left != 0; k++) {
      int j = function.columns()[k];
      if (!program.column(j).integer()) {
        double wanted = end[j] - left / function.weights()[k];
        double reached = withinBounds(j, wanted);
        left = reached == wanted ? 0 : left + function.weights()[k] * (reached - end[j]);
        end[j] = reached;
      }
    }
  }

  /** Takes both ends from an LP: one where the functions are zero, one where the first is not. */
  private boolean fallsWithinLinearRows(List<Affine> functions) {
    Affine first = functions.get(0);
    Node away = Nodes.scale(Math.signum(first.value(origin)), first.node());
    List<Row> atPole = functions.stream().map(f -> new Row("pole", f.node(), 0, 0)).toList();
    Optional<double[]> end = solve(atPole, Nodes.ZERO);
    return end.isPresent()
        && solve(List.of(Row.atMost("near", away, 1)), Nodes.negate(away))
            .filter(start -> between(start, end.get()).provesUnbounded())
            .isPresent();
  }

  /** Minimises within the linear rows and some more, with the origin's integers. */
  private Optional<double[]> solve(List<Row> more, Node objective) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    for (int j : program.integerColumns()) {
      lower[j] = origin[j];
      upper[j] = origin[j];
    }
    try (Lp lp = Engines.lp()) {
      lp.addColumns(lower, upper);
      lp.addRows(LinearRow.allOf(program));
      lp.addRows(more.stream().map(LinearRow::of).toList());
      lp.setObjective(Affine.partOf(objective));
      if (lp.solve(budget) != Outcome.OPTIMAL) {
        return Optional.empty();
      }
      double[] x = lp.point();
      Arrays.setAll(x, j -> lower[j] == upper[j] ? lower[j] : withinBounds(j, x[j]));
      return Optional.of(x);
    }
  }

  private double withinBounds(int j, double value) {
    Column column = program.column(j);
    return Math.max(column.lower(), Math.min(column.upper(), value));
  }

  /** Returns whether some function has a pole within the bounds. */
  static boolean arePossible(Program program) {
    Tape tape = Tape.of(program.bodies().stream().filter(body -> !body.isAffine()).toList());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    for (int position = 0; position < tape.size(); position++) {
      if (CurveShapes.reachesPole(tape, position, ranges)) {
        return true;
      }
    }
    return false;
  }
}
