package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.Optional;

/**
 * Makes a linear inequality an equality where that loses no optimum: one of its columns stands in
 * no other linear row, and no function is hurt when it moves until the row is tight. The equality
 * may show on which side of its apex a cone lies.
 */
final class TightRows {
  private TightRows() {}

  static Optional<Program> of(Program program, double[] lower, double[] upper) {
    int[] linearRows = new int[lower.length];
    int[] harms = new int[lower.length];
    for (Row row : program.rows()) {
      if (row.isLinear()) {
        for (int j : Affine.partOf(row.body()).columns()) {
          linearRows[j]++;
        }
      } else {
        double side = ConvexRows.isTwoSided(row) ? 0 : Double.isFinite(row.upper()) ? 1 : -1;
        addHarms(Trends.of(row.body(), lower, upper), side, harms);
      }
    }
    addHarms(
        Trends.of(program.objective().body(), lower, upper), program.objective().sign(), harms);
    for (Indicator indicator : program.indicators()) {
      harms[indicator.slack()] = Trends.BOTH;
    }
    Draft draft = program.draft();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      boolean oneSided = Double.isFinite(row.lower()) != Double.isFinite(row.upper());
      Affine excess =
          Affine.partOf(row.isLinear() && oneSided ? ConvexRows.excess(row) : Nodes.ZERO);
      for (int k = 0; k < excess.size(); k++) {
        int j = excess.columns()[k];
        double weight = excess.weights()[k];
        if (linearRows[j] == 1
            && harms[j] == Trends.times(Trends.FALLS, weight)
            && !program.column(j).integer()
            && hasRoom(excess.node(), j, weight, lower, upper)) {
          double limit = Double.isFinite(row.upper()) ? row.upper() : row.lower();
          draft.rows().set(i, row.withBounds(limit, limit));
          break;
        }
      }
    }
    return draft.rows().equals(program.rows()) ? Optional.empty() : Optional.of(draft.build());
  }

  /** Notes the trends of {@code side * function}, which is better low. */
  private static void addHarms(Trends function, double side, int[] harms) {
    for (int k = 0; k < function.columns().length; k++) {
      harms[function.columns()[k]] |= Trends.times(function.trends()[k], side);
    }
  }

  /** Returns whether the row is tight before the column meets its own bound. */
  private static boolean hasRoom(
      Node excess, int j, double weight, double[] lower, double[] upper) {
    Node others = new Terms().add(1, excess).add(-weight, j).sum();
    double reach = weight * (weight > 0 ? upper[j] : lower[j]);
    return reach >= -Intervals.of(others, lower, upper).lower();
  }
}
