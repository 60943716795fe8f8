package dev.halfspace.qubo.circuit;

import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.Qubo;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The low energy levels of an ideal annealer on its way from a transverse field to a QUBO. */
public final class Spectrum {
  private static final int MOST_QUBITS = 16;
  private static final int MOST_MINIMISERS = 64;
  private static final int GRID = 20;
  private static final int REFINEMENTS = 16;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final int qubits;

  /** The energies above the least. */
  private final double[] energies;

  private final int minimisers;

  /** Energies within {@code roundoff} of the least count as the least. */
  public Spectrum(Qubo qubo, double roundoff) {
    qubits = qubo.size();
    if (qubits > MOST_QUBITS) {
      throw new ModelException(
          "The spectral gap is computed up to " + MOST_QUBITS + " spins, not " + qubits + ".");
    }
    double[] all = StateVector.energies(qubo);
    double least = Arrays.stream(all).min().orElseThrow();
    energies = Arrays.stream(all).map(energy -> energy - least).toArray();
    minimisers = (int) Arrays.stream(energies).filter(energy -> energy <= roundoff).count();
    if (minimisers == energies.length) {
      throw new ModelException("All states have the same energy, so there is no gap.");
    }
    if (minimisers > MOST_MINIMISERS) {
      throw new ModelException(
          "The spectral gap is computed up to "
              + MOST_MINIMISERS
              + " minimisers, not "
              + minimisers
              + ".");
    }
  }

  public double minimumGap(DoubleUnaryOperator driver, DoubleUnaryOperator problem) {
    DoubleUnaryOperator gap = s -> gap(driver.applyAsDouble(s) / 2, problem.applyAsDouble(s) / 2);
    double least = Double.POSITIVE_INFINITY;
    int place = 0;
    for (int k = 0; k <= GRID; k++) {
      double value = gap.applyAsDouble((double) k / GRID);
      place = value < least ? k : place;
      least = Math.min(least, value);
    }
    double low = Math.max(0, place - 1.0) / GRID;
    double high = Math.min(GRID, place + 1.0) / GRID;
    double inner = low + GOLDEN * (high - low);
    double atInner = gap.applyAsDouble(inner);
    // Golden sections, in which the inner point always lies nearer to the end called high.
    for (int k = 0; k < REFINEMENTS; k++) {
      double other = high + GOLDEN * (low - high);
      double atOther = gap.applyAsDouble(other);
      if (atOther < atInner) {
        high = inner;
        inner = other;
        atInner = atOther;
      } else {
        low = high;
        high = other;
      }
    }
    return Math.min(least, atInner);
  }

  private double gap(double field, double weight) {
    if (!(field >= 0 && weight >= 0 && Double.isFinite(field + weight))) {
      throw new IllegalArgumentException("A schedule's values must be finite and not negative.");
    }
    double[] diagonal = Vectors.times(weight, energies);
    double[] levels;
    if (field == 0) {
      Arrays.sort(diagonal);
      levels = diagonal;
    } else {
      double ceiling = Arrays.stream(diagonal).max().orElseThrow() + field * qubits;
      levels =
          LowestEigenvalues.of(
              x -> apply(field, diagonal, x), energies.length, ceiling, minimisers + 1);
    }
    return levels[minimisers] - levels[0];
  }

  private double[] apply(double field, double[] diagonal, double[] x) {
    double[] y = new double[x.length];
    for (int s = 0; s < x.length; s++) {
      double around = 0;
      for (int q = 0; q < qubits; q++) {
        around += x[s ^ (1 << q)];
      }
      y[s] = diagonal[s] * x[s] - field * around;
    }
    return y;
  }
}
