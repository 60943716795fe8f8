package dev.halfspace.qubo;

import dev.halfspace.qubo.circuit.Spectrum;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The function {@code offset + Σ fields[i] s[i] + Σ weight s[first] s[second]} of spins, each -1 or
 * 1. The spin 1 is the bit {@code true}.
 *
 * @param fields each spin's own coefficient
 * @param couplings the products
 * @param offset the constant term
 */
public record Ising(List<Double> fields, List<Coupling> couplings, double offset) {
  /** Copies the lists. */
  public Ising {
    fields = List.copyOf(fields);
    couplings = List.copyOf(couplings);
  }

  /** Returns the function's value. */
  public double energy(int[] spins) {
    Qubo.requireLength(spins.length, fields.size());
    double energy = offset;
    for (int i = 0; i < spins.length; i++) {
      if (Math.abs(spins[i]) != 1) {
        throw new IllegalArgumentException("Spin " + i + " is " + spins[i] + ", not -1 or 1.");
      }
      energy += fields.get(i) * spins[i];
    }
    for (Coupling coupling : couplings) {
      energy += coupling.weight() * spins[coupling.first()] * spins[coupling.second()];
    }
    return energy;
  }

  /** Returns the same function of the bits {@code (s + 1) / 2}. */
  public Qubo toQubo() {
    Qubo.Builder qubo = Qubo.builder(fields.size()).add(offset);
    for (int i = 0; i < fields.size(); i++) {
      qubo.add(2 * fields.get(i), i).add(-fields.get(i));
    }
    for (Coupling coupling : couplings) {
      double weight = coupling.weight();
      qubo.add(4 * weight, coupling.first(), coupling.second()).add(weight);
      qubo.add(-2 * weight, coupling.first()).add(-2 * weight, coupling.second());
    }
    return qubo.build();
  }

  /**
   * Returns the minimum spectral gap of an ideal annealer, whose Hamiltonian at time {@code s} in
   * [0, 1] is {@code -driver(s)/2 Σ X + problem(s)/2 H}. The gap is that between the ground level
   * and the lowest level that does not end in a minimiser. The minimum is taken over a grid of
   * times, refined around the least.
   *
   * @throws dev.halfspace.problem.ModelException above 16 spins or 64 minimisers, or if all states
   *     are minimisers
   */
  public double minimumGap(DoubleUnaryOperator driver, DoubleUnaryOperator problem) {
    Qubo qubo = toQubo();
    return new Spectrum(qubo, qubo.roundoff()).minimumGap(driver, problem);
  }
}
