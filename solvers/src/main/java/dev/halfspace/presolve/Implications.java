package dev.halfspace.presolve;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;

/** What fixing one binary does to other columns' bounds, found by probing the linear rows. */
public final class Implications {
  /** The row entries that one probe, and all probes together, may read. */
  private static final long PROBE_WORK = 20_000;

  private static final long TOTAL_WORK = 10_000_000;

  /** A bound has to move by this share of its range to be followed further. */
  private static final double WORTHWHILE = 0.05;

  private static final double ROUNDING = 1e-9;

  /**
   * When {@code binary} is {@code state}, a column lies between {@code lower} and {@code upper}.
   */
  public record Implication(int binary, int state, double lower, double upper) {}

  private final Program program;
  private final List<Affine> rows = new ArrayList<>();
  private final List<Row> limits = new ArrayList<>();
  private final int[][] rowsOf;
  private final double[] lower;
  private final double[] upper;
  private final int[] moved;
  private final boolean[] hasMoved;
  private final int[] queue;
  private final boolean[] queued;
  private final List<List<Implication>> found = new ArrayList<>();
  private int movedCount;
  private int head;
  private int waiting;

  /** Finds the implications for the columns marked as wanted. */
  public Implications(Program program, boolean[] wanted, Budget budget) {
    this.program = program;
    lower = program.lowerBounds();
    upper = program.upperBounds();
    for (Row row : program.rows()) {
      if (row.isLinear()) {
        rows.add(Affine.partOf(row.body()));
        limits.add(row);
      }
    }
    rowsOf = transpose();
    moved = new int[lower.length];
    hasMoved = new boolean[lower.length];
    queue = new int[rows.size() + 1];
    queued = new boolean[rows.size()];
    int binaries = 0;
    for (int j = 0; j < lower.length; j++) {
      found.add(wanted[j] ? new ArrayList<>() : List.of());
      binaries += isFreeBinary(j) ? 1 : 0;
    }
    long allowance = Math.min(PROBE_WORK, TOTAL_WORK / Math.max(1, 2 * binaries));
    for (int j = 0; j < lower.length && !budget.expired(); j++) {
      for (int state = 0; state <= 1 && isFreeBinary(j); state++) {
        probe(j, state, allowance, wanted);
      }
    }
  }

  private boolean isFreeBinary(int j) {
    return program.column(j).isBinary() && lower[j] < upper[j];
  }

  private int[][] transpose() {
    int[] counts = new int[lower.length];
    for (Affine row : rows) {
      for (int j : row.columns()) {
        counts[j]++;
      }
    }
    int[][] transposed = new int[lower.length][];
    for (int j = 0; j < counts.length; j++) {
      transposed[j] = new int[counts[j]];
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int j : rows.get(i).columns()) {
        transposed[j][--counts[j]] = i;
      }
    }
    return transposed;
  }

  public List<Implication> of(int column) {
    return found.get(column);
  }

  private void probe(int binary, int state, long allowance, boolean[] wanted) {
    move(binary, state, state);
    for (long work = 0; waiting > 0; waiting--, head = (head + 1) % queue.length) {
      int i = queue[head];
      queued[i] = false;
      if (work < allowance) {
        work += rows.get(i).size();
        propagate(rows.get(i), 1, limits.get(i).upper());
        propagate(rows.get(i), -1, -limits.get(i).lower());
      }
    }
    for (; movedCount > 0; movedCount--) {
      int j = moved[movedCount - 1];
      if (wanted[j] && j != binary) {
        found.get(j).add(new Implication(binary, state, lower[j], upper[j]));
      }
      hasMoved[j] = false;
      lower[j] = program.column(j).lower();
      upper[j] = program.column(j).upper();
    }
  }

  /** Tightens bounds by {@code sign * row <= limit}. */
  private void propagate(Affine row, int sign, double limit) {
    double slack = limit - sign * row.constant();
    int unbounded = -1;
    for (int k = 0; k < row.size() && limit < Double.POSITIVE_INFINITY; k++) {
      double weight = sign * row.weights()[k];
      double least = weight * (weight > 0 ? lower : upper)[row.columns()[k]];
      if (Double.isFinite(least)) {
        slack -= least;
      } else if (unbounded < 0) {
        unbounded = k;
      } else {
        return;
      }
    }
    int end = unbounded < 0 ? row.size() : unbounded + 1;
    for (int k = Math.max(0, unbounded); k < end && limit < Double.POSITIVE_INFINITY; k++) {
      int j = row.columns()[k];
      double weight = sign * row.weights()[k];
      double base = unbounded >= 0 ? 0 : (weight > 0 ? lower : upper)[j];
      double bound = base + slack / weight;
      boolean integer = program.column(j).integer();
      double step =
          Math.max(ROUNDING, WORTHWHILE * Math.min(upper[j] - lower[j], 1 + Math.abs(bound)));
      if (weight > 0 && bound < upper[j] - step) {
        move(j, lower[j], Math.max(lower[j], integer ? Math.floor(bound + 1e-6) : bound));
      } else if (weight < 0 && bound > lower[j] + step) {
        move(j, Math.min(upper[j], integer ? Math.ceil(bound - 1e-6) : bound), upper[j]);
      }
    }
  }

  private void move(int column, double low, double high) {
    if (low == lower[column] && high == upper[column]) {
      return;
    }
    lower[column] = low;
    upper[column] = high;
    if (!hasMoved[column]) {
      hasMoved[column] = true;
      moved[movedCount++] = column;
    }
    for (int i : rowsOf[column]) {
      if (!queued[i]) {
        queued[i] = true;
        queue[(head + waiting++) % queue.length] = i;
      }
    }
  }
}
