package dev.halfspace.qubo;

import dev.halfspace.Options;
import dev.halfspace.Status;
import dev.halfspace.kernel.Budget;
import dev.halfspace.qubo.embedding.MinorSearch;
import java.util.Optional;

/**
 * Finds the minor embedding with the fewest qubits, or proves that there is none, by integer
 * programming. A qubit without couplers counts as broken, and is not used.
 */
public final class Embedder {
  /**
   * What a search established. A status or a bound speaks of all embeddings, of any chain length.
   *
   * @param status {@code OPTIMAL}, {@code FEASIBLE}, {@code INFEASIBLE} or {@code UNKNOWN}
   * @param embedding the smallest that was found
   * @param bound no embedding has fewer qubits
   */
  public record Answer(Status status, Optional<Embedding> embedding, int bound) {}

  private final int longestChain;

  private Embedder(int longestChain) {
    this.longestChain = longestChain;
  }

  /**
   * Returns the embedder that solves one model, with a variable for each path that a chain may
   * hold. The model grows exponentially with {@code longestChain}; 3 to 5 is usual.
   */
  public static Embedder monolithic(int longestChain) {
    if (longestChain < 1) {
      throw new IllegalArgumentException("A chain has at least 1 qubit, not " + longestChain + ".");
    }
    return new Embedder(longestChain);
  }

  /** Returns the embedder that adds a cut whenever a chain falls apart. Chains have any length. */
  public static Embedder decomposition() {
    return new Embedder(MinorSearch.ANY_LENGTH);
  }

  /** Searches, under the options {@code time_limit} and {@code seed} and their cancellation. */
  public Answer embed(Graph source, Graph hardware, Options options) {
    MinorSearch.Found found =
        MinorSearch.run(source, hardware, longestChain, options, Budget.of(options));
    Optional<Embedding> embedding = found.chains().map(chains -> Embedding.of(hardware, chains));
    Status status =
        embedding
            .map(best -> best.qubits() <= found.bound() ? Status.OPTIMAL : Status.FEASIBLE)
            .orElse(found.impossible() ? Status.INFEASIBLE : Status.UNKNOWN);
    return new Answer(status, embedding, found.bound());
  }
}
