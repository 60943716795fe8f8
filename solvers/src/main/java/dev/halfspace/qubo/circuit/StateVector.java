package dev.halfspace.qubo.circuit;

import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Qubo;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The amplitudes of some qubits. Qubit {@code q} is bit {@code q} of a basis state's number. */
final class StateVector {
  private final double[] re;

  /** Empty while only real gates are used, which halves the work. */
  private final double[] im;

  StateVector(int qubits, boolean complex) {
    re = new double[1 << qubits];
    im = new double[complex ? re.length : 0];
  }

  /** Returns each basis state's energy, in time proportional to their number. */
  static double[] energies(Qubo qubo) {
    double[][] below = new double[qubo.size()][qubo.size()];
    for (Coupling coupling : qubo.couplings()) {
      below[coupling.second()][coupling.first()] = coupling.weight();
    }
    double[] energies = new double[1 << qubo.size()];
    energies[0] = qubo.offset();
    for (int q = 0; q < qubo.size(); q++) {
      // The upper half first holds what setting q costs in each state of the lower qubits.
      int half = 1 << q;
      energies[half] = qubo.linear(q);
      for (int s = 1; s < half; s++) {
        energies[half + s] =
            energies[half + (s & (s - 1))] + below[q][Integer.numberOfTrailingZeros(s)];
      }
      for (int s = 0; s < half; s++) {
        energies[half + s] += energies[s];
      }
    }
    return energies;
  }

  /** Sets the state that RY gates by the first {@code qubits} angles make of all zeros. */
  void setProduct(double[] angles, int qubits) {
    Arrays.fill(im, 0);
    re[0] = 1;
    for (int q = 0; q < qubits; q++) {
      double cos = Math.cos(angles[q] / 2);
      double sin = Math.sin(angles[q] / 2);
      for (int s = 0; s < 1 << q; s++) {
        re[s + (1 << q)] = sin * re[s];
        re[s] *= cos;
      }
    }
  }

  void setUniform() {
    Arrays.fill(re, 1 / Math.sqrt(re.length));
    Arrays.fill(im, 0);
  }

  /** Applies exp(-i angle H) for the diagonal H. */
  void evolve(double[] diagonal, double angle) {
    for (int s = 0; s < re.length; s++) {
      double cos = Math.cos(angle * diagonal[s]);
      double sin = Math.sin(angle * diagonal[s]);
      double real = re[s];
      re[s] = cos * real + sin * im[s];
      im[s] = cos * im[s] - sin * real;
    }
  }

  void rotateX(int qubit, double angle) {
    turn(re, im, qubit, Math.cos(angle / 2), Math.sin(angle / 2));
    turn(im, re, qubit, Math.cos(angle / 2), -Math.sin(angle / 2));
  }

  /** Rotates a real state. */
  void rotateY(int qubit, double angle) {
    turn(re, re, qubit, Math.cos(angle / 2), -Math.sin(angle / 2));
  }

  /** Rotates each entry of {@code zero} without the qubit against its partner in {@code one}. */
  private static void turn(double[] zero, double[] one, int qubit, double cos, double sin) {
    int stride = 1 << qubit;
    for (int block = 0; block < zero.length; block += 2 * stride) {
      for (int s = block; s < block + stride; s++) {
        double a = zero[s];
        double b = one[s + stride];
        zero[s] = cos * a + sin * b;
        one[s + stride] = cos * b - sin * a;
      }
    }
  }

  /** Applies CZ to each two neighbouring qubits of a real state. */
  void entangleLine() {
    for (int s = 0; s < re.length; s++) {
      re[s] *= 1 - 2 * (Integer.bitCount(s & (s >> 1)) & 1);
    }
  }

  double probability(int state) {
    return re[state] * re[state] + (im.length == 0 ? 0 : im[state] * im[state]);
  }

  /** Measures all qubits of {@code shots} copies, in one pass over the state. */
  int[] measure(int shots, SplittableRandom random) {
    // Sums of exponential gaps are sorted uniform draws.
    double[] draws = new double[shots + 1];
    for (int k = 0; k <= shots; k++) {
      draws[k] = (k == 0 ? 0 : draws[k - 1]) + random.nextExponential();
    }
    int[] outcomes = new int[shots];
    int state = 0;
    double reached = probability(0);
    for (int k = 0; k < shots; k++) {
      double draw = draws[k] / draws[shots];
      while (reached <= draw && state + 1 < re.length) {
        reached += probability(++state);
      }
      outcomes[k] = state;
    }
    return outcomes;
  }
}
