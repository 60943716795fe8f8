package dev.halfspace.qubo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The states that a sampler drew, with their energies, which are computed here. Immutable. */
public final class Samples {
  private static final double CONFIDENCE = 0.95;

  /**
   * A distinct state.
   *
   * @param bits the state
   * @param energy its energy
   * @param count how many reads gave it; 0 if it was only met on the way
   */
  public record State(boolean[] bits, double energy, int count) {
    /** Returns a fresh copy of the state. */
    @Override
    public boolean[] bits() {
      return bits.clone();
    }
  }

  private final List<State> states;
  private final int reads;
  private final double secondsPerRead;
  private final double roundoff;
  private final Map<String, Double> angles;

  private Samples(
      Qubo qubo, List<State> states, double secondsPerRead, Map<String, Double> angles) {
    states.sort(Comparator.comparingDouble(State::energy));
    this.states = List.copyOf(states);
    reads = states.stream().mapToInt(State::count).sum();
    this.secondsPerRead = secondsPerRead;
    this.angles = Collections.unmodifiableMap(new LinkedHashMap<>(angles));
    roundoff = qubo.roundoff();
  }

  /** Returns the samples of some reads, each of which took {@code secondsPerRead}. */
  public static Samples of(Qubo qubo, List<boolean[]> reads, double secondsPerRead) {
    return of(qubo, reads, secondsPerRead, List.of(), Map.of());
  }

  /**
   * Returns the samples of a tuned circuit.
   *
   * @param met states that are worth keeping, but count in no probability
   */
  public static Samples of(
      Qubo qubo,
      List<boolean[]> reads,
      double secondsPerRead,
      List<boolean[]> met,
      Map<String, Double> angles) {
    Map<BitSet, State> distinct = new LinkedHashMap<>();
    reads.forEach(bits -> count(qubo, bits, 1, distinct));
    met.forEach(bits -> count(qubo, bits, 0, distinct));
    return new Samples(qubo, new ArrayList<>(distinct.values()), secondsPerRead, angles);
  }

  private static void count(Qubo qubo, boolean[] bits, int count, Map<BitSet, State> distinct) {
    Qubo.requireLength(bits.length, qubo.size());
    BitSet key = new BitSet();
    for (int i = 0; i < bits.length; i++) {
      key.set(i, bits[i]);
    }
    distinct.compute(
        key,
        (same, known) ->
            known == null
                ? new State(bits.clone(), qubo.energy(bits), count)
                : new State(known.bits, known.energy, known.count + count));
  }

  /** Returns the distinct states, lowest energy first. None if the sampler was stopped at once. */
  public List<State> states() {
    return states;
  }

  /**
   * Returns the state of lowest energy.
   *
   * @throws IllegalStateException if there is none
   */
  public State best() {
    if (states.isEmpty()) {
      throw new IllegalStateException("The sampler drew no state.");
    }
    return states.get(0);
  }

  /** Returns the number of reads. */
  public int reads() {
    return reads;
  }

  /** Returns the time of one read; for a simulator, that of the simulation. */
  public double secondsPerRead() {
    return secondsPerRead;
  }

  /** Returns a circuit's tuned angles, named as the inputs of its OpenQASM file; else nothing. */
  public Map<String, Double> angles() {
    return angles;
  }

  /** Returns the share of the reads whose energy is at most {@code target}, but for rounding. */
  public double successProbability(double target) {
    int successes = 0;
    for (State state : states) {
      successes += state.energy <= target + roundoff ? state.count : 0;
    }
    return successes == 0 ? 0 : (double) successes / reads;
  }

  /** Returns the time in which {@code target} is reached with a probability of 95%. */
  public double timeToSolution(double target) {
    return timeToSolution(successProbability(target), secondsPerRead);
  }

  /** Returns the time to one success with a probability of 95%: at least that of one read. */
  public static double timeToSolution(double successProbability, double secondsPerRead) {
    if (successProbability <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return secondsPerRead * Math.max(1, Math.log1p(-CONFIDENCE) / Math.log1p(-successProbability));
  }
}
