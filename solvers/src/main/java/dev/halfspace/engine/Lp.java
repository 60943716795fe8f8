package dev.halfspace.engine;

import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.List;

/** A linear minimisation that is solved again from its last basis after each change. */
public interface Lp extends AutoCloseable {
  /** Appends columns with the given bounds. */
  void addColumns(double[] lower, double[] upper);

  void setBounds(int column, double lower, double upper);

  void addRows(List<LinearRow> rows);

  void setObjective(Affine objective);

  Outcome solve(Budget budget);

  /** Returns the last solve's objective. */
  double objective();

  /** Returns the last solve's point, fresh. */
  double[] point();

  /** Returns the objective's slope in each row's active bound. */
  double[] rowDuals();

  @Override
  void close();
}
