package dev.halfspace.unbounded;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Frees the rows that a column of their own can always satisfy, as y does in {@code x * x <= y}.
 * That column may follow a curve while the others move along a line. If the program that is left is
 * unbounded, so is the given one.
 */
final class Followers {
  /** A column that followed can lead another, as y does in {@code x² <= y, y² <= z}. */
  private static final int LONGEST_CHAIN = 3;

  private static final int LONGEST_DEFINITION = 50;

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private final double[] costs;

  /** Whether a column can move that way without end and harm no row, leaving the cost aside. */
  private final boolean[] rises;

  private final boolean[] falls;

  /** How many rows hold each column; a curved or a switched one counts as held by many. */
  private final int[] uses;

  private Followers(Program program) {
    this.program = program;
    lower = program.lowerBounds();
    upper = program.upperBounds();
    int size = program.variableCount();
    costs = new double[size];
    rises = new boolean[size];
    falls = new boolean[size];
    uses = new int[size];
    Affine objective = Affine.partOf(program.objective().body());
    for (int k = 0; k < objective.size(); k++) {
      costs[objective.columns()[k]] = objective.weights()[k];
    }
    for (int j = 0; j < size; j++) {
      rises[j] = program.column(j).upper() == POSITIVE_INFINITY;
      falls[j] = program.column(j).lower() == NEGATIVE_INFINITY;
    }
    List<Node> curved = new ArrayList<>();
    for (Node body : program.bodies()) {
      curved.add(Affine.restOf(body));
    }
    for (int j : Tape.of(curved).columns()) {
      hold(j);
    }
    for (Indicator indicator : program.indicators()) {
      hold(indicator.slack());
    }
    for (Row row : program.rows()) {
      Affine linear = Affine.partOf(row.body());
      for (int k = 0; k < linear.size(); k++) {
        int j = linear.columns()[k];
        boolean positive = linear.weights()[k] > 0;
        uses[j]++;
        rises[j] &= Double.isInfinite(positive ? row.upper() : row.lower());
        falls[j] &= Double.isInfinite(positive ? row.lower() : row.upper());
      }
    }
  }

  private void hold(int column) {
    uses[column] = 2;
    rises[column] = false;
    falls[column] = false;
  }

  /** Returns the program in the same columns. A freed row stays if it may be undefined. */
  static Program without(Program program) {
    Program rest = program;
    for (int round = 0; round < LONGEST_CHAIN; round++) {
      Program fewer = new Followers(rest).freed();
      if (fewer.rows().equals(rest.rows())) {
        break;
      }
      rest = fewer;
    }
    return rest;
  }

  private Program freed() {
    Draft draft = program.draft();
    Curvatures box = new Curvatures(lower, upper);
    Terms objective = new Terms().add(1, program.objective().body());
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      Affine linear = Affine.partOf(row.body());
      for (int k = 0; k < linear.size(); k++) {
        int j = linear.columns()[k];
        double price = costs[j] / linear.weights()[k];
        double limit = price > 0 || Double.isInfinite(row.upper()) ? row.lower() : row.upper();
        boolean defined =
            uses[j] == 1 && Double.isFinite(limit) && canFollow(j, linear.weights()[k], row, limit);
        if (defined) {
          // With the row at its limit, this takes the column out of the objective.
          objective.add(-price, row.body()).add(price * limit).add(-costs[j], j);
          objective.add(price * linear.weights()[k], j);
        }
        if (defined || (costs[j] == 0 && (rises[j] || falls[j]))) {
          Node kept =
              row.isLinear() || box.isDefined(row.body()) ? Nodes.ZERO : Affine.restOf(row.body());
          draft.rows().set(i, row.withBody(kept).withBounds(NEGATIVE_INFINITY, POSITIVE_INFINITY));
          break;
        }
      }
    }
    draft.setObjective(program.objective().withBody(objective.sum()));
    return draft.build();
  }

  /** Returns whether a column's bounds allow each value that puts its row at a limit. */
  private boolean canFollow(int j, double weight, Row row, double limit) {
    Column column = program.column(j);
    if (column.integer() || Double.isFinite(column.upper() - column.lower())) {
      return false;
    }
    if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
      return true;
    }
    if (row.isLinear() || row.body().size() > LONGEST_DEFINITION) {
      return false;
    }
    Node others = new Terms().add(1, row.body()).add(-weight, j).add(-limit).sum();
    Interval needed = Intervals.of(others, lower, upper).dividedBy(Interval.point(-weight));
    return needed.lower() >= column.lower() && needed.upper() <= column.upper();
  }
}
