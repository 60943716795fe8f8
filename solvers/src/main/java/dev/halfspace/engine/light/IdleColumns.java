package dev.halfspace.engine.light;

import dev.halfspace.engine.LinearRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fixes each continuous column that costs nothing and that no row keeps from growing, so high that
 * its rows hold all over the box. Models often have them, as the distances that no flow travels.
 */
final class IdleColumns {
  private IdleColumns() {}

  /** Returns the model without those rows, in a box of its own. */
  static LightModel fixed(LightModel model) {
    List<LinearRow> rows = model.rows();
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    boolean[] held = new boolean[lower.length];
    for (int[] columns : List.of(model.integers(), model.watched(), model.objective().columns())) {
      Arrays.stream(columns).forEach(j -> held[j] = true);
    }
    double[] enough = lower.clone();
    for (LinearRow row : rows) {
      for (int k = 0; k < row.columns().length; k++) {
        int j = row.columns()[k];
        if (!held[j] && upper[j] == Double.POSITIVE_INFINITY) {
          enough[j] = Math.max(enough[j], needed(row, k, lower, upper));
        }
      }
    }
    boolean[] idle = new boolean[lower.length];
    for (int j = 0; j < idle.length; j++) {
      idle[j] = !held[j] && upper[j] == Double.POSITIVE_INFINITY && Double.isFinite(enough[j]);
      lower[j] = idle[j] ? enough[j] : lower[j];
      upper[j] = idle[j] ? enough[j] : upper[j];
    }
    List<LinearRow> left = new ArrayList<>(rows);
    left.removeIf(row -> Arrays.stream(row.columns()).anyMatch(j -> idle[j]));
    return new LightModel(lower, upper, model.integers(), left, model.objective(), model.watched());
  }

  /** Returns the value of a row's k-th column from which on the row always holds, or infinity. */
  private static double needed(LinearRow row, int k, double[] lower, double[] upper) {
    double weight = row.weights()[k];
    if (weight == 0 || Double.isFinite(weight > 0 ? row.upper() : row.lower())) {
      return Double.POSITIVE_INFINITY;
    }
    double needed = (weight > 0 ? row.lower() : row.upper()) / weight;
    for (int other = 0; other < row.columns().length; other++) {
      double rate = other == k ? 0 : -row.weights()[other] / weight;
      needed += rate == 0 ? 0 : rate * (rate > 0 ? upper : lower)[row.columns()[other]];
    }
    return needed;
  }
}
