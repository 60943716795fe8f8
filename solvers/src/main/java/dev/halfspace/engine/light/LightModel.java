package dev.halfspace.engine.light;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import java.util.List;

/**
 * What a {@link LightTree} minimises over.
 *
 * @param watched the columns that a callback's cuts may hold
 */
public record LightModel(
    double[] lower,
    double[] upper,
    int[] integers,
    List<LinearRow> rows,
    Affine objective,
    int[] watched) {
  /** The basis has a dense inverse, so beyond this a pivot costs more than a sparse solver's. */
  public static final int MOST_COLUMNS = 600;

  private static final double WIDEST = 1e9;

  /** Returns whether the integers are bounded, and each other column where its cost pulls it. */
  public boolean isBoundedEnough() {
    boolean bounded = true;
    for (int j = 0; j < lower.length; j++) {
      bounded &= lower[j] > -WIDEST || upper[j] < WIDEST;
    }
    for (int j : integers) {
      bounded &= upper[j] - lower[j] < WIDEST;
    }
    for (int k = 0; k < objective.size(); k++) {
      bounded &=
          Math.abs((objective.weights()[k] > 0 ? lower : upper)[objective.columns()[k]]) < WIDEST;
    }
    return bounded;
  }
}
