package dev.halfspace.qubo;

import dev.halfspace.qubo.embedding.Chains;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A connected chain of the hardware's qubits for each bit of a QUBO. Immutable. */
public final class Embedding {
  /** How far the default chain strength lies above what the proof needs. */
  private static final double MARGIN = 1.0625;

  private final Graph hardware;
  private final int[][] chains;

  /** The qubits in use, ascending. They are the bits of an embedded QUBO. */
  private final int[] used;

  private Embedding(Graph hardware, int[][] chains) {
    this.hardware = hardware;
    this.chains = chains;
    used = Arrays.stream(chains).flatMapToInt(Arrays::stream).sorted().toArray();
  }

  /**
   * Returns an embedding that was found elsewhere.
   *
   * @throws IllegalArgumentException unless the chains are connected, and share no qubit
   */
  public static Embedding of(Graph hardware, int[]... chains) {
    int[][] sorted = new int[chains.length][];
    boolean[] taken = new boolean[hardware.size()];
    for (int v = 0; v < chains.length; v++) {
      sorted[v] = Arrays.stream(chains[v]).sorted().toArray();
      for (int qubit : sorted[v]) {
        if (qubit < 0 || qubit >= taken.length || taken[qubit]) {
          throw new IllegalArgumentException("Qubit " + qubit + " is missing or used twice.");
        }
        taken[qubit] = true;
      }
      if (Chains.pieces(hardware, sorted[v]).size() != 1) {
        throw new IllegalArgumentException("The chain of bit " + v + " is not connected.");
      }
    }
    return new Embedding(hardware, sorted);
  }

  /** Returns a fresh array of a bit's qubits, ascending. */
  public int[] chain(int bit) {
    return chains[bit].clone();
  }

  /** Returns the number of qubits in use. */
  public int qubits() {
    return used.length;
  }

  /**
   * Maps a QUBO onto the chains, which are made so strong that no minimiser breaks one. The result
   * has a bit for each qubit in use, ascending, named by the qubit's number.
   *
   * @throws IllegalArgumentException if no coupler joins the chains of a coupling
   */
  public Qubo apply(Qubo qubo) {
    Qubo.requireLength(chains.length, qubo.size());
    // Mending a chain changes the energy by at most the sum of its bit's coefficients.
    double[] sums = new double[chains.length];
    Arrays.setAll(sums, v -> Math.abs(qubo.linear(v)));
    for (Coupling pair : qubo.couplings()) {
      sums[pair.first()] += Math.abs(pair.weight());
      sums[pair.second()] += Math.abs(pair.weight());
    }
    return apply(qubo, Arrays.stream(sums).map(sum -> sum == 0 ? 1 : MARGIN * sum).toArray());
  }

  /** Maps a QUBO onto the chains, where a coupler between unequal qubits costs {@code strength}. */
  public Qubo apply(Qubo qubo, double strength) {
    Qubo.requireLength(chains.length, qubo.size());
    return apply(qubo, Arrays.stream(chains).mapToDouble(chain -> strength).toArray());
  }

  private Qubo apply(Qubo qubo, double[] strengths) {
    Qubo.Builder embedded = Qubo.builder(0).add(qubo.offset());
    Arrays.stream(used).forEach(qubit -> embedded.addBit(Integer.toString(qubit)));
    for (int v = 0; v < chains.length; v++) {
      for (int qubit : chains[v]) {
        embedded.add(qubo.linear(v) / chains[v].length, place(qubit));
      }
      // Each coupler of a chain is listed both ways round, and x - xy twice is (x - y)².
      for (int[] link : couplers(v, v)) {
        embedded.add(strengths[v], link[0]).add(-strengths[v], link[0], link[1]);
      }
    }
    for (Coupling pair : qubo.couplings()) {
      List<int[]> links = couplers(pair.first(), pair.second());
      if (links.isEmpty()) {
        throw new IllegalArgumentException(
            "No coupler joins the chains of "
                + qubo.name(pair.first())
                + " and "
                + qubo.name(pair.second())
                + ".");
      }
      links.forEach(link -> embedded.add(pair.weight() / links.size(), link[0], link[1]));
    }
    return embedded.build();
  }

  private int place(int qubit) {
    return Arrays.binarySearch(used, qubit);
  }

  private List<int[]> couplers(int u, int v) {
    List<int[]> links = new ArrayList<>();
    for (int qubit : chains[u]) {
      for (int other : hardware.neighbors(qubit)) {
        if (Arrays.binarySearch(chains[v], other) >= 0) {
          links.add(new int[] {place(qubit), place(other)});
        }
      }
    }
    return links;
  }

  /** Maps a state of an embedded QUBO back. A chain's majority decides, or else its first qubit. */
  public boolean[] decode(boolean[] sample) {
    Qubo.requireLength(sample.length, used.length);
    boolean[] bits = new boolean[chains.length];
    for (int v = 0; v < bits.length; v++) {
      int lead = Arrays.stream(chains[v]).map(qubit -> sample[place(qubit)] ? 1 : -1).sum();
      bits[v] = lead == 0 ? sample[place(chains[v][0])] : lead > 0;
    }
    return bits;
  }

  /** Returns a sampler that maps each QUBO onto the chains, and {@code device}'s samples back. */
  public Sampler around(Sampler device) {
    return (qubo, options, stop) -> {
      Samples physical = device.sample(apply(qubo), options, stop);
      List<boolean[]> reads = new ArrayList<>();
      List<boolean[]> met = new ArrayList<>();
      for (Samples.State state : physical.states()) {
        boolean[] bits = decode(state.bits());
        met.add(bits);
        reads.addAll(Collections.nCopies(state.count(), bits));
      }
      return Samples.of(qubo, reads, physical.secondsPerRead(), met, physical.angles());
    };
  }

  /** Returns the chains. */
  @Override
  public String toString() {
    return Arrays.deepToString(chains);
  }
}
