package dev.halfspace.qubo.circuit;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * Spall's simultaneous perturbation stochastic approximation, with his exponents. Slopes are
 * divided by their running size, so that the function's scale does not matter.
 */
final class Spsa {
  private static final double STEP_DECAY = 0.602;
  private static final double PROBE_DECAY = 0.101;
  private static final double FIRST_STEP = 0.3;
  private static final double FIRST_PROBE = 0.1;

  /** The share of the iterations by which the decay of the steps is delayed. */
  private static final double STABILITY = 0.1;

  private Spsa() {}

  /** Returns the last iterate. The function should vary much over a distance of 1. */
  static double[] minimize(
      ToDoubleFunction<double[]> function,
      double[] start,
      int evaluations,
      SplittableRandom random,
      BooleanSupplier done) {
    double[] x = start.clone();
    double delay = 1 + STABILITY * evaluations / 2;
    double squares = 0;
    for (int k = 0; k < evaluations / 2 && !done.getAsBoolean(); k++) {
      double probe = FIRST_PROBE / Math.pow(k + 1, PROBE_DECAY);
      double[] signs = random.ints(x.length, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
      double slope =
          (function.applyAsDouble(Vectors.plus(x, probe, signs))
                  - function.applyAsDouble(Vectors.plus(x, -probe, signs)))
              / (2 * probe);
      squares += slope * slope;
      if (squares > 0) {
        double step = FIRST_STEP * Math.pow(delay / (k + delay), STEP_DECAY) / Math.sqrt(x.length);
        x = Vectors.plus(x, -step * slope / Math.sqrt(squares / (k + 1)), signs);
      }
    }
    return x;
  }
}
