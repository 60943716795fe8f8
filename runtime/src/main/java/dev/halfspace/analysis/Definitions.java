package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Relaxes equalities that define a variable. If nothing but {@code z = h(x)} is hurt when z falls,
 * then {@code z >= h(x)} has the same optimum, since z can be lowered afterwards. Each side so
 * dropped frees other variables, which follows chains of definitions down from the objective.
 */
final class Definitions {
  /** A column that was freed, and the value that makes its row hold again. */
  private record Step(int column, Node value) {}

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private final Row[] rows;
  private final Trends[] trends;

  /** For column j, how many functions object to its rise (2j) and to its fall (2j + 1). */
  private final int[] locks;

  /** The sum of the objecting rows' numbers, which names the last one left. */
  private final long[] lockers;

  private final ArrayDeque<Integer> candidates = new ArrayDeque<>();
  private final List<Step> steps = new ArrayList<>();

  /** Drops every side that can go and leaves a row that is {@code wanted}. */
  Definitions(Program program, double[] lower, double[] upper, Predicate<Row> wanted) {
    this.program = program;
    this.lower = lower;
    this.upper = upper;
    rows = program.rows().toArray(new Row[0]);
    trends = new Trends[rows.length + 1];
    locks = new int[2 * lower.length];
    lockers = new long[locks.length];
    countLocks();
    for (int move = 0; move < locks.length; move++) {
      candidates.add(move);
    }
    while (!candidates.isEmpty()) {
      int move = candidates.remove();
      if (locks[move] == 1 && lockers[move] < rows.length && !program.column(move / 2).integer()) {
        relax((int) lockers[move], move / 2, move % 2 == 0 ? 1 : -1, wanted);
      }
    }
  }

  /** Returns a row as it was relaxed. */
  Row row(int i) {
    return rows[i];
  }

  /** Moves the freed columns of a point so that the relaxed equalities hold. */
  double[] restore(double[] point) {
    double[] x = point.clone();
    for (int s = steps.size() - 1; s >= 0; s--) {
      double value = Tape.of(steps.get(s).value).rootValues(x, 0)[0];
      if (Double.isFinite(value)) {
        x[steps.get(s).column] = value;
      }
    }
    return x;
  }

  private void countLocks() {
    for (int i = 0; i < rows.length; i++) {
      trends[i] = Trends.of(rows[i].body(), lower, upper);
      Row needed = rows[i];
      if (needed.isLinear() && needed.lower() != needed.upper()) {
        needed = ConvexRows.withoutImpliedSides(needed, Intervals.of(needed.body(), lower, upper));
      }
      if (needed.upper() < POSITIVE_INFINITY) {
        lock(i, 1, 1);
      }
      if (needed.lower() > NEGATIVE_INFINITY) {
        lock(i, -1, 1);
      }
    }
    trends[rows.length] = Trends.of(program.objective().body(), lower, upper);
    lock(rows.length, program.objective().sign(), 1);
    for (Indicator indicator : program.indicators()) {
      locks[2 * indicator.slack()] += 2;
      locks[2 * indicator.slack() + 1] += 2;
    }
  }

  /** Adds or removes the locks of {@code side * function <= bound}. */
  private void lock(int i, double side, int change) {
    int[] columns = trends[i].columns();
    for (int k = 0; k < columns.length; k++) {
      int trend = Trends.times(trends[i].trends()[k], side);
      for (int falls = 0; falls < 2; falls++) {
        if ((trend & (falls == 0 ? Trends.RISES : Trends.FALLS)) != 0) {
          int move = 2 * columns[k] + falls;
          locks[move] += change;
          lockers[move] += (long) change * i;
          if (change < 0 && locks[move] == 1) {
            candidates.add(move);
          }
        }
      }
    }
  }

  /** Keeps only the side of an equality that blocks a move of the column, up (1) or down (-1). */
  private void relax(int i, int column, int blocked, Predicate<Row> wanted) {
    Row row = rows[i];
    if (row.lower() != row.upper() || isCurved(i, column)) {
      return;
    }
    Affine linear = Affine.partOf(row.body());
    double weight = linear.weights()[Arrays.binarySearch(linear.columns(), column)];
    Node value =
        Nodes.scale(
            -1 / weight,
            new Terms().add(1, row.body()).add(-weight, column).add(-row.upper()).sum());
    Interval range = Intervals.of(Parabolas.complete(value), lower, upper);
    boolean withinBound =
        blocked > 0
            ? ConvexRows.reaches(-range.upper(), -upper[column])
            : ConvexRows.reaches(range.lower(), lower[column]);
    boolean keepsUpper = blocked * weight > 0;
    Row kept =
        keepsUpper
            ? row.withBounds(NEGATIVE_INFINITY, row.upper())
            : row.withBounds(row.lower(), POSITIVE_INFINITY);
    if (withinBound && (row.isLinear() || wanted.test(kept))) {
      rows[i] = kept;
      steps.add(new Step(column, value));
      lock(i, keepsUpper ? -1 : 1, -1);
    }
  }

  private boolean isCurved(int i, int column) {
    for (int k = 0; k < trends[i].columns().length; k++) {
      if (trends[i].columns()[k] == column) {
        return trends[i].curved()[k];
      }
    }
    return true;
  }
}
