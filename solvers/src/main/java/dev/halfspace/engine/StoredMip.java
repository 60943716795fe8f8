package dev.halfspace.engine;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The linear part of a {@link Mip}, kept in Java and handed over whole at each solve. Both engines
 * presolve afresh after any change, so little is lost, and a failed solve leaves nothing broken.
 */
abstract class StoredMip implements Mip {
  /** From here on, both engines take a number for infinite. */
  static final double HUGE = 1e20;

  /** Both engines drop coefficients up to half of this. */
  private static final double TINY = 2e-9;

  private static final double LARGEST_RESCALED = 1e9;

  final double feasTol;
  final List<LinearRow> rows = new ArrayList<>();
  final List<double[]> starts = new ArrayList<>();
  Node objective = Nodes.ZERO;
  int columns;
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private boolean[] integer = new boolean[16];

  StoredMip(double feasTol) {
    this.feasTol = feasTol;
  }

  @Override
  public final int addColumn(double low, double high, boolean isInteger) {
    if (columns == lower.length) {
      lower = Arrays.copyOf(lower, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
      integer = Arrays.copyOf(integer, 2 * columns);
    }
    integer[columns] = isInteger;
    setBounds(columns++, low, high);
    return columns - 1;
  }

  @Override
  public final void setBounds(int column, double low, double high) {
    Objects.checkIndex(column, columns);
    lower[column] = integer[column] ? Math.ceil(low - feasTol) + 0.0 : low;
    upper[column] = integer[column] ? Math.floor(high + feasTol) : high;
  }

  @Override
  public final int addRow(LinearRow row) {
    for (int column : row.columns()) {
      Objects.checkIndex(column, columns);
    }
    rows.add(row);
    return rows.size() - 1;
  }

  @Override
  public final void setRowBounds(int row, double low, double high) {
    rows.set(row, new LinearRow(rows.get(row).columns(), rows.get(row).weights(), low, high));
  }

  @Override
  public final void addStart(double[] x) {
    double[] start = Arrays.copyOf(x, columns);
    if (isModest(start)) {
      starts.add(start);
    }
  }

  final double lower(int column) {
    return lower[column];
  }

  final double upper(int column) {
    return upper[column];
  }

  final boolean isInteger(int column) {
    return integer[column];
  }

  final double[] costs() {
    double[] costs = new double[columns];
    Affine linear = Affine.partOf(objective);
    for (int k = 0; k < linear.size(); k++) {
      costs[linear.columns()[k]] = linear.weights()[k];
    }
    return costs;
  }

  /**
   * Returns the result where the engine must not be asked: no time, or data that it cannot take.
   */
  final @Nullable MipResult settledInAdvance(MipLimits limits, Budget budget) {
    Affine linear = Affine.partOf(objective);
    boolean sound = isModest(linear.weights()) && Math.abs(linear.constant()) < HUGE;
    boolean empty = limits.cutoff() == Double.NEGATIVE_INFINITY;
    for (int j = 0; j < columns; j++) {
      empty |= isEmpty(lower[j], upper[j]);
      sound &= lower[j] < HUGE && upper[j] > -HUGE;
    }
    for (LinearRow row : rows) {
      empty |= isEmpty(row.lower(), row.upper());
      sound &= isSound(row);
    }
    if (empty) {
      return new MipResult(
          Outcome.INFEASIBLE, List.of(), Double.POSITIVE_INFINITY, limits.cutoff(), 0);
    }
    return !sound ? nothing(Outcome.FAILED) : budget.expired() ? nothing(Outcome.LIMIT) : null;
  }

  private boolean isEmpty(double low, double high) {
    return low > high + feasTol;
  }

  static boolean isSound(LinearRow row) {
    return row.lower() < HUGE && row.upper() > -HUGE && isModest(row.weights());
  }

  static boolean isModest(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) < HUGE)) {
        return false;
      }
    }
    return true;
  }

  static MipResult nothing(Outcome outcome) {
    return new MipResult(outcome, List.of(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
  }

  /**
   * Returns a row that the engine will not make tighter by dropping a tiny coefficient. The row is
   * scaled up where the term matters; where that is not enough, the term's range joins the sides.
   */
  final LinearRow withoutTinyWeights(LinearRow row) {
    double[] weights = row.weights();
    double smallest = TINY;
    double largest = 0;
    for (int k = 0; k < weights.length; k++) {
      double size = Math.abs(weights[k]);
      int j = row.columns()[k];
      largest = Math.max(largest, size);
      if (size < smallest && size * Math.max(-lower[j], upper[j]) > TINY) {
        smallest = size;
      }
    }
    if (smallest == TINY) {
      return row;
    }
    double wanted = Math.min(2 * TINY / smallest, LARGEST_RESCALED / largest);
    double scale = Math.max(1, Math.scalb(1.0, Math.getExponent(wanted)));
    double low = scale * row.lower();
    double high = scale * row.upper();
    double[] scaled = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      double weight = scale * weights[k];
      int j = row.columns()[k];
      if (Math.abs(weight) >= TINY) {
        scaled[k] = weight;
      } else if (weight != 0) {
        low -= Math.max(weight * lower[j], weight * upper[j]);
        high -= Math.min(weight * lower[j], weight * upper[j]);
      }
    }
    return new LinearRow(row.columns(), scaled, Math.min(low, HUGE / 2), Math.max(high, -HUGE / 2));
  }
}
