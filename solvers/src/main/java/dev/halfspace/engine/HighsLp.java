package dev.halfspace.engine;

import static dev.halfspace.engine.HighsApi.*;

import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.List;

/** An {@link Lp} that lives in HiGHS, which keeps its basis through every change. */
final class HighsLp implements Lp {
  private static final double SMALLEST_WEIGHT = 1e-12;
  private static final int DUAL = 1;
  private static final int PRIMAL = 4;

  private final Highs highs = new Highs();
  private int[] costed = {};
  private boolean repriced;
  private boolean solved;

  /** Whether HiGHS refused a change, after which its model is not the caller's. */
  private boolean broken;

  HighsLp() {
    highs.set("solver", "simplex");
    highs.set("small_matrix_value", SMALLEST_WEIGHT);
  }

  private void note(int status) {
    broken |= status == ERROR;
  }

  @Override
  public void addColumns(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new IllegalArgumentException("Each column needs both of its bounds.");
    }
    note(Highs_addVars(highs.address(), lower.length, lower, upper));
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    note(Highs_changeColBounds(highs.address(), column, lower, upper));
  }

  @Override
  public void addRows(List<LinearRow> rows) {
    for (LinearRow row : rows) {
      broken |= !StoredMip.isSound(row);
    }
    if (!broken && !rows.isEmpty()) {
      PackedRows packed = PackedRows.of(rows);
      note(
          Highs_addRows(
              highs.address(),
              rows.size(),
              packed.lower(),
              packed.upper(),
              packed.columns().length,
              packed.start(),
              packed.columns(),
              packed.weights()));
    }
  }

  @Override
  public void setObjective(Affine objective) {
    broken |= !StoredMip.isModest(objective.weights());
    setCosts(costed, new double[costed.length]);
    costed = objective.columns().clone();
    repriced = true;
    setCosts(costed, objective.weights());
    note(Highs_changeObjectiveOffset(highs.address(), objective.constant()));
  }

  private void setCosts(int[] columns, double[] costs) {
    if (columns.length > 0) {
      note(Highs_changeColsCostBySet(highs.address(), columns.length, columns, costs));
    }
  }

  @Override
  public Outcome solve(Budget budget) {
    if (broken || budget.expired()) {
      return broken ? Outcome.FAILED : Outcome.LIMIT;
    }
    // New costs leave the basis feasible, which the primal method uses; new rows leave it optimal.
    highs.set("simplex_strategy", repriced && solved ? PRIMAL : DUAL);
    Outcome outcome = highs.run(budget, null);
    repriced = false;
    solved = outcome == Outcome.OPTIMAL;
    if (outcome == Outcome.FAILED) {
      // The old basis is the usual cause.
      highs.set("simplex_strategy", DUAL);
      Highs_clearSolver(highs.address());
      outcome = highs.run(budget, null);
    }
    return outcome;
  }

  @Override
  public double objective() {
    return Highs_getObjectiveValue(highs.address());
  }

  @Override
  public double[] point() {
    return highs.point();
  }

  @Override
  public double[] rowDuals() {
    double[] duals = new double[Highs_getNumRow(highs.address())];
    Highs_getSolution(highs.address(), null, null, 0, duals);
    return duals;
  }

  @Override
  public void close() {
    highs.close();
  }
}
