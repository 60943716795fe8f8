package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates smooth functions with their sparse first and second derivatives, in any order and
 * without allocating. Where a function is undefined its results are NaN or infinite, and those of
 * the others are unharmed.
 *
 * <p>It is not thread-safe. The arrays that describe the sparsity must not be changed.
 */
public final class Evaluator {
  private static final int NOTHING = -1;
  private static final int VALUES = 0;
  private static final int SLOPES = 1;
  private static final int BENDS = 2;

  private final Structure structure;
  private final Schedule schedule;
  private final Kernel[] kernels;
  private final double[] values;
  private double[] slopes = {};
  private Hessian.@Nullable Workspace workspace;

  /** The highest order that is known at the point in {@link #values}. */
  private int known = NOTHING;

  /** Whether a Hessian followed the last Jacobian, as in Newton's method: one pass serves both. */
  private boolean expectsHessian;

  private Evaluator(Structure structure) {
    this.structure = structure;
    schedule = structure.functions.schedule;
    kernels = schedule.kernels;
    values = new double[schedule.slotCount + schedule.scratchSize];
  }

  /**
   * Prepares smooth functions of a point with so many columns, in time that does not depend on that
   * number. Pass bodies as they were written, so that their compiled kernels run.
   */
  public static Evaluator of(int columns, List<Node> functions) {
    Functions parts = Functions.of(functions);
    int[] read = parts.schedule.columns;
    if (read.length > 0 && read[read.length - 1] >= columns) {
      throw new IllegalArgumentException("column " + read[read.length - 1] + " of " + columns);
    }
    return new Evaluator(new Structure(parts));
  }

  public int functionCount() {
    return structure.functions.count;
  }

  /** Returns where each function's entries start in the Jacobian, and last their number. */
  public int[] jacobianStart() {
    return structure.jacobian().start;
  }

  /** Returns the column of each entry of the Jacobian, ascending within a function. */
  public int[] jacobianColumns() {
    return structure.jacobian().columns;
  }

  /** Returns the row of each entry of the Hessian's lower triangle, sorted by row, then column. */
  public int[] hessianRows() {
    return structure.hessian().rows;
  }

  public int[] hessianColumns() {
    return structure.hessian().columns;
  }

  public void values(double[] x, double[] out) {
    moveTo(x);
    compute(VALUES);
    structure.functions.values(x, values, out);
  }

  public void jacobian(double[] x, double[] out) {
    moveTo(x);
    if (known < SLOPES) {
      compute(expectsHessian ? BENDS : SLOPES);
      expectsHessian = false;
    }
    structure.jacobian().assemble(slopes, out);
  }

  /**
   * Writes the Hessian of the weighted sum of the functions. One whose weight is zero need not be
   * defined. An oracle's part is an estimate, which improves with each new point.
   */
  public void hessian(double[] x, double[] weights, double[] out) {
    moveTo(x);
    expectsHessian = known >= SLOPES;
    compute(BENDS);
    structure.hessian().assemble(weights, slopes, workspace(), out);
  }

  private void moveTo(double[] x) {
    int[] columns = schedule.columns;
    long changed = 0;
    for (int slot = 0; slot < columns.length; slot++) {
      double value = x[columns[slot]];
      changed |= Double.doubleToRawLongBits(value) ^ Double.doubleToRawLongBits(values[slot]);
      values[slot] = value;
    }
    if (changed != 0) {
      known = NOTHING;
    }
  }

  private void compute(int order) {
    if (known >= order) {
      return;
    }
    if (order > VALUES && slopes.length == 0) {
      slopes = new double[structure.chain().slopeCount];
    }
    Batch[] batches = schedule.batches;
    if (order == BENDS) {
      int[] firstBend = structure.hessian().firstBend;
      double[] bends = workspace().bends;
      for (int b = 0; b < batches.length; b++) {
        kernels[b].hessians(batches[b], values, slopes, bends, firstBend[b]);
      }
    } else if (order == SLOPES) {
      for (int b = 0; b < batches.length; b++) {
        kernels[b].gradients(batches[b], values, slopes);
      }
    } else {
      for (int b = 0; b < batches.length; b++) {
        kernels[b].values(batches[b], values);
      }
    }
    if (order > VALUES && known < SLOPES) {
      structure.chain().apply(slopes);
    }
    known = order;
  }

  private Hessian.Workspace workspace() {
    if (workspace == null) {
      workspace = structure.hessian().new Workspace();
    }
    return workspace;
  }
}
