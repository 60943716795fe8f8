package dev.halfspace.qubo.sampling;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * Simulated annealing by single flips. Each bit's local field is kept up to date, so a flip is
 * judged in constant time and made in time proportional to the bit's couplings.
 */
public final class Annealer {
  /** The first sweep takes the worst flip with probability 1/2, the last the least with 1/100. */
  private static final double HOT = Math.log(2);

  private static final double COLD = Math.log(100);

  /** A flip this many temperatures uphill is not worth a random number. */
  private static final double HOPELESS = 20;

  private static final int SWEEPS_BETWEEN_CHECKS = 8;
  private static final int MOST_DESCENT_SWEEPS = 100;

  private final double[] linear;
  private final int[] start;
  private final int[] neighbour;
  private final double[] weight;
  private final double firstBeta;
  private final double lastBeta;

  private Annealer(Qubo qubo) {
    linear = new double[qubo.size()];
    Arrays.setAll(linear, qubo::linear);
    start = new int[linear.length + 1];
    for (Coupling coupling : qubo.couplings()) {
      start[coupling.first() + 1]++;
      start[coupling.second() + 1]++;
    }
    for (int i = 0; i < linear.length; i++) {
      start[i + 1] += start[i];
    }
    neighbour = new int[start[linear.length]];
    weight = new double[neighbour.length];
    int[] next = start.clone();
    for (Coupling coupling : qubo.couplings()) {
      neighbour[next[coupling.first()]] = coupling.second();
      weight[next[coupling.first()]++] = coupling.weight();
      neighbour[next[coupling.second()]] = coupling.first();
      weight[next[coupling.second()]++] = coupling.weight();
    }
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < linear.length; i++) {
      double up = linear[i];
      double down = linear[i];
      smallest = linear[i] == 0 ? smallest : Math.min(smallest, Math.abs(linear[i]));
      for (int k = start[i]; k < start[i + 1]; k++) {
        up += Math.max(0, weight[k]);
        down += Math.min(0, weight[k]);
        smallest = Math.min(smallest, Math.abs(weight[k]));
      }
      largest = Math.max(largest, Math.max(up, -down));
    }
    firstBeta = largest == 0 ? 1 : HOT / largest;
    lastBeta = largest == 0 ? 1 : COLD / Math.max(smallest, Math.ulp(largest));
  }

  public static Samples sample(Qubo qubo, Options options, BooleanSupplier stop) {
    Annealer annealer = new Annealer(qubo);
    LongAdder nanos = new LongAdder();
    List<boolean[]> reads =
        Runs.of(
            options.get(Option.READS),
            options,
            stop,
            (run, random) -> {
              long began = System.nanoTime();
              boolean[] bits = annealer.read(options.get(Option.SWEEPS), random, stop);
              nanos.add(System.nanoTime() - began);
              return bits;
            });
    return Samples.of(qubo, reads, nanos.sum() * 1e-9 / Math.max(1, reads.size()));
  }

  private boolean[] read(int sweeps, SplittableRandom random, BooleanSupplier stop) {
    boolean[] bits = new boolean[linear.length];
    double[] field = linear.clone();
    for (int i = 0; i < bits.length; i++) {
      if (random.nextBoolean()) {
        flip(i, bits, field);
      }
    }
    double growth = Math.pow(lastBeta / firstBeta, 1.0 / sweeps);
    double temperature = 1 / firstBeta;
    for (int sweep = 1; sweep <= sweeps; sweep++) {
      if (sweep % SWEEPS_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
        break;
      }
      temperature /= growth;
      sweep(temperature, bits, field, random);
    }
    int descents = 0;
    while (descents < MOST_DESCENT_SWEEPS && sweep(0, bits, field, random)) {
      descents++;
    }
    return bits;
  }

  /** Offers each bit a flip, and returns whether one was made. */
  private boolean sweep(
      double temperature, boolean[] bits, double[] field, SplittableRandom random) {
    boolean moved = false;
    for (int i = 0; i < bits.length; i++) {
      double rise = bits[i] ? -field[i] : field[i];
      if (rise < 0
          || (rise < HOPELESS * temperature
              && random.nextDouble() < Math.exp(-rise / temperature))) {
        flip(i, bits, field);
        moved = true;
      }
    }
    return moved;
  }

  private void flip(int i, boolean[] bits, double[] field) {
    bits[i] = !bits[i];
    double sign = bits[i] ? 1 : -1;
    for (int k = start[i]; k < start[i + 1]; k++) {
      field[neighbour[k]] += sign * weight[k];
    }
  }
}
