package dev.halfspace.presolve;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the disjunctions that a modeller wrote with big-M rows, and gives each row one M for each
 * other term: just what that term's own rows leave room for. After Trespalacios and Grossmann,
 * "Improved Big-M reformulation for generalized disjunctive programs". No integer point is gained
 * or lost.
 */
final class MultipleBigM {
  /**
   * Longer rows, and disjunctions with more terms or rows, would make the LP denser than it is
   * worth.
   */
  private static final int MOST_COLUMNS = 8;

  private static final int MOST_ROWS = 100;

  /** A row is rewritten when its Ms come, on average, to at most this share of the one it had. */
  private static final double WORTHWHILE = 0.5;

  private static final double ROUNDING = 1e-9;

  /**
   * Row number {@code row} says {@code excess <= 0} in its term, and {@code excess <= m} outside.
   */
  private record Guarded(int row, Affine excess, double m) {}

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private final Draft draft;

  /** The rows of each term, under its binary. */
  private final Map<Integer, List<Guarded>> terms = new HashMap<>();

  private MultipleBigM(Program program, double[] lower, double[] upper) {
    this.program = program;
    this.lower = lower;
    this.upper = upper;
    draft = program.draft();
  }

  /** Takes a box that holds every feasible point. */
  static Program strengthen(Program program, double[] lower, double[] upper) {
    return new MultipleBigM(program, lower, upper).run();
  }

  private Program run() {
    List<int[]> choices = new ArrayList<>();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      if (row.isLinear() && row.body().size() <= MOST_COLUMNS) {
        Affine body = Affine.partOf(row.body());
        if (isChoice(row, body)) {
          choices.add(body.columns());
        } else if (Double.isInfinite(row.lower()) != Double.isInfinite(row.upper())) {
          file(i, body, Double.isInfinite(row.lower()) ? 1 : -1);
        }
      }
    }
    for (int[] binaries : choices) {
      for (int own : binaries) {
        for (Guarded guarded : rowsOf(own)) {
          rewrite(guarded, own, binaries);
        }
      }
    }
    return draft.build();
  }

  private boolean isFreeBinary(int j) {
    return program.column(j).integer() && lower[j] == 0 && upper[j] == 1;
  }

  /** Returns whether a row says that exactly one of some binaries is 1. */
  private boolean isChoice(Row row, Affine body) {
    boolean choice = row.lower() == row.upper() && body.size() > 1;
    for (int k = 0; k < body.size() && choice; k++) {
      choice =
          isFreeBinary(body.columns()[k]) && body.weights()[k] == row.upper() - body.constant();
    }
    return choice;
  }

  /** Files a row that one binary relaxes by being 0. */
  private void file(int i, Affine body, int sign) {
    int guard = -1;
    Terms rest =
        new Terms()
            .add(
                sign * body.constant()
                    - (sign > 0 ? program.row(i).upper() : -program.row(i).lower()));
    for (int k = 0; k < body.size(); k++) {
      if (!isFreeBinary(body.columns()[k])) {
        rest.add(sign * body.weights()[k], body.columns()[k]);
      } else if (guard < 0) {
        guard = k;
      } else {
        return;
      }
    }
    double m = guard < 0 ? 0 : sign * body.weights()[guard];
    if (m > 0) {
      terms
          .computeIfAbsent(body.columns()[guard], key -> new ArrayList<>())
          .add(new Guarded(i, Affine.partOf(rest.add(m).sum()), m));
    }
  }

  private List<Guarded> rowsOf(int binary) {
    List<Guarded> rows = terms.getOrDefault(binary, List.of());
    return rows.size() <= MOST_ROWS ? rows : List.of();
  }

  private void rewrite(Guarded guarded, int own, int[] binaries) {
    Terms body = new Terms().add(1, guarded.excess().node());
    double inBox = Math.min(guarded.m(), largest(guarded.excess(), guarded.excess(), 0));
    double total = 0;
    for (int other : binaries) {
      if (other != own) {
        double m = inBox;
        for (Guarded limit : rowsOf(other)) {
          m = Math.min(m, largestWithin(guarded.excess(), limit.excess()));
        }
        m = Math.abs(m) < ROUNDING * guarded.m() ? Math.max(0, m) : Math.max(m, -guarded.m());
        body.add(-m, other);
        total += m;
      }
    }
    if (inBox > 0 && total <= WORTHWHILE * inBox * (binaries.length - 1)) {
      Row row = program.row(guarded.row());
      draft
          .rows()
          .set(
              guarded.row(),
              new Row(row.name(), body.sum(), Double.NEGATIVE_INFINITY, 0, row.source()));
    }
  }

  /**
   * Bounds a function over the box where {@code limit <= 0}, by the best multiplier of that row.
   */
  private double largestWithin(Affine function, Affine limit) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < limit.size(); k++) {
      double multiplier = weightOf(function, limit.columns()[k]) / limit.weights()[k];
      least = multiplier > 0 ? Math.min(least, largest(function, limit, multiplier)) : least;
    }
    return least;
  }

  /** Returns the largest value of {@code function - multiplier * limit} over the box. */
  private double largest(Affine function, Affine limit, double multiplier) {
    double sum = function.constant() - multiplier * limit.constant();
    for (int k = 0; k < function.size(); k++) {
      int j = function.columns()[k];
      double weight = function.weights()[k] - multiplier * weightOf(limit, j);
      sum += Math.abs(weight) <= Math.ulp(function.weights()[k]) ? 0 : largest(weight, j);
    }
    for (int k = 0; k < limit.size(); k++) {
      int j = limit.columns()[k];
      sum += weightOf(function, j) == 0 ? largest(-multiplier * limit.weights()[k], j) : 0;
    }
    return sum;
  }

  private double largest(double weight, int column) {
    return weight * (weight > 0 ? upper[column] : lower[column]);
  }

  private static double weightOf(Affine function, int column) {
    int place = Arrays.binarySearch(function.columns(), column);
    return place < 0 ? 0 : function.weights()[place];
  }
}
