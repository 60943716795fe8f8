package dev.halfspace.qubo.circuit;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.Samples;
import dev.halfspace.qubo.Tuner;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Tunes a circuit's angles from its shots, as one would on hardware, and then samples the tuned
 * circuit. The mean energy of all shots sees only the penalties, so by default the lowest count, as
 * in Barkoutsos et al., "Improving variational quantum optimization using CVaR".
 */
public final class Variational {
  private static final int MOST_QUBITS = 24;

  private final Ansatz ansatz;
  private final double[] energies;
  private final StateVector state;
  private final SplittableRandom random;
  private final int shots;
  private final int counted;
  private int evaluations;
  private int lowest = -1;

  private Variational(Ansatz ansatz, Options options) {
    this.ansatz = ansatz;
    energies = StateVector.energies(ansatz.qubo);
    state = ansatz.newState();
    random = new SplittableRandom(options.get(Option.SEED));
    shots = options.get(Option.SHOTS);
    counted = (int) Math.max(1, options.get(Option.TAIL) * shots);
  }

  public static Samples qaoa(Qubo qubo, Options options, BooleanSupplier stop) {
    return sample(Ansatz.qaoa(qubo, options.get(Option.LAYERS)), options, stop);
  }

  public static Samples vqe(Qubo qubo, Options options, BooleanSupplier stop) {
    return sample(Ansatz.ry(qubo, options.get(Option.LAYERS)), options, stop);
  }

  private static Samples sample(Ansatz ansatz, Options options, BooleanSupplier stop) {
    int qubits = ansatz.qubo.size();
    if (qubits > MOST_QUBITS) {
      throw new ModelException(
          "The QUBO has "
              + qubits
              + " bits, and the simulator holds "
              + MOST_QUBITS
              + " qubits. Use the method anneal, or write the circuit to a .qasm file.");
    }
    try {
      return new Variational(ansatz, options).run(options, stop);
    } catch (OutOfMemoryError e) {
      throw new ModelException(
          "The heap is too small to simulate " + qubits + " qubits. Raise it with -Xmx.", e);
    }
  }

  private Samples run(Options options, BooleanSupplier stop) {
    long began = System.nanoTime();
    int most = options.get(Option.EVALUATIONS);
    BooleanSupplier done = () -> evaluations >= most || stop.getAsBoolean();
    double[] point = ansatz.start(random);
    if (point.length > 0) {
      point =
          options.get(Option.TUNER) == Tuner.SPSA
              ? Spsa.minimize(this::tailEnergy, point, most, random, done)
              : Cobyla.minimize(this::tailEnergy, point, done);
    }
    List<boolean[]> reads = Arrays.stream(measure(point)).mapToObj(this::bits).toList();
    Map<String, Double> angles = new LinkedHashMap<>();
    for (String name : ansatz.angles()) {
      angles.put(name, point[angles.size()] * ansatz.unit(angles.size()));
    }
    double seconds = (System.nanoTime() - began) * 1e-9;
    return Samples.of(ansatz.qubo, reads, seconds / shots, List.of(bits(lowest)), angles);
  }

  private double tailEnergy(double[] point) {
    evaluations++;
    return Arrays.stream(measure(point))
            .mapToDouble(outcome -> energies[outcome])
            .sorted()
            .limit(counted)
            .sum()
        / counted;
  }

  private int[] measure(double[] point) {
    double[] angles = new double[point.length];
    Arrays.setAll(angles, k -> point[k] * ansatz.unit(k));
    ansatz.prepare(state, energies, angles);
    int[] outcomes = state.measure(shots, random);
    for (int outcome : outcomes) {
      lowest = lowest < 0 || energies[outcome] < energies[lowest] ? outcome : lowest;
    }
    return outcomes;
  }

  private boolean[] bits(int outcome) {
    boolean[] bits = new boolean[ansatz.qubo.size()];
    for (int q = 0; q < bits.length; q++) {
      bits[q] = (outcome >> q & 1) == 1;
    }
    return bits;
  }
}
