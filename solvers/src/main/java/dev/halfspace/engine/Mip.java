package dev.halfspace.engine;

import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Budget;

/**
 * A minimisation with integers that can be changed and solved again. Missing bounds are infinite.
 * One thread uses it at a time.
 */
public interface Mip extends AutoCloseable {
  /** Appends a column and returns its number, counted from 0. */
  int addColumn(double lower, double upper, boolean integer);

  void setBounds(int column, double lower, double upper);

  /** Appends a row and returns its number, counted from 0. */
  int addRow(LinearRow row);

  void setRowBounds(int row, double lower, double upper);

  /** Appends a smooth row over the columns, which the engine enforces globally. SCIP only. */
  void addNonlinearRow(Node body, double lower, double upper);

  /** Demands that column {@code slack} be 0 when column {@code binary} is 1. SCIP only. */
  void addIndicator(int binary, int slack);

  /** Replaces the objective. Only SCIP takes one that is not affine. */
  void setObjective(Node objective);

  /** Suggests a point for the next solve; one that is infeasible does no harm. */
  void addStart(double[] x);

  /** Sets one of the engine's own parameters, by its own name, to a number, boolean or string. */
  void setParameter(String name, Object value);

  MipResult solve(MipLimits limits, Budget budget);

  /** Solves in one tree, with {@code callback} adding the rows that are missing. SCIP only. */
  MipResult solve(MipLimits limits, Budget budget, TreeCallback callback);

  @Override
  void close();
}
