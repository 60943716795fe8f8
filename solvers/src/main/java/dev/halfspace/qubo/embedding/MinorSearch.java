package dev.halfspace.qubo.embedding;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.kernel.Budget;
import dev.halfspace.qubo.Graph;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bernal, Booth, Dridi, Alghassi, Tayur and Venturelli, "Integer programming techniques for
 * minor-embedding in quantum annealers": the monolithic model, and the decomposition.
 */
public final class MinorSearch {
  /** The longest chain that selects the decomposition. */
  public static final int ANY_LENGTH = 0;

  /** The engine's tolerance, and what is taken off its bound before that is rounded up. */
  private static final double TOLERANCE = 1e-6;

  private static final double BOUND_ERROR = 1e-3;

  /** The share of the time that the heuristic may take. */
  private static final double ROUTING_SHARE = 0.5;

  /** Above this many contact variables the integer program would only fill the memory. */
  private static final long LARGEST_MODEL = 2_000_000;

  /**
   * The smallest embedding met, and a bound on the qubits of all, whatever their chains' length.
   */
  public record Found(Optional<int[][]> chains, int bound, boolean impossible) {}

  private MinorSearch() {}

  public static Found run(
      Graph source, Graph hardware, int longestChain, Options options, Budget budget) {
    int vertices = source.size();
    int working =
        (int)
            IntStream.range(0, hardware.size())
                .filter(q -> hardware.neighbors(q).length > 0)
                .count();
    int bound =
        (int)
            Math.min(
                working + 1L,
                IntStream.range(0, vertices)
                    .mapToLong(v -> Assignment.shortestChain(source, hardware, v))
                    .sum());
    if (vertices == 0 || bound > working || edges(source) > edges(hardware)) {
      return vertices == 0
          ? new Found(Optional.of(new int[0][]), 0, false)
          : new Found(Optional.empty(), working + 1, true);
    }
    int longest = longestChain == ANY_LENGTH ? working : longestChain;
    int seed = options.get(Option.SEED);
    Budget routing = budget.limitedTo(ROUTING_SHARE * budget.remaining());
    Optional<int[][]> best =
        Routing.find(source, hardware, longest, seed, routing)
            .filter(chains -> embeds(source, hardware, chains));
    int toBeat = best.map(Chains::qubits).orElse(working + 1);
    if (bound < toBeat
        && !budget.expired()
        && (vertices + edges(source)) * hardware.size() <= LARGEST_MODEL) {
      // Each other vertex needs a qubit too, which limits the chains of a better embedding.
      longest = Math.min(longest, toBeat - vertices);
      try (Mip mip = Engines.scip(TOLERANCE, seed)) {
        Assignment model = new Assignment(mip, source, hardware, longest);
        MipResult result = solve(model, longestChain == ANY_LENGTH, longest, toBeat, budget);
        Optional<int[][]> better = result.points().stream().map(model::chains).findFirst();
        best = better.isPresent() && embeds(source, hardware, better.get()) ? better : best;
        // An embedding outside the model has a longer chain, and so at least this many qubits.
        double proven = Math.min(Math.ceil(result.bound() - BOUND_ERROR), vertices + longest);
        bound = (int) Math.max(bound, proven);
      }
    }
    return new Found(best, bound, best.isEmpty() && bound > working);
  }

  private static MipResult solve(
      Assignment model, boolean decomposed, int longest, int toBeat, Budget budget) {
    model.orderTwins();
    MipLimits limits = MipLimits.EXACT.withCutoff(toBeat - 0.5);
    if (decomposed) {
      return model.mip.solve(limits, budget, new ConnectivityCuts(model, longest));
    }
    Paths.add(model, longest);
    return model.mip.solve(limits, budget);
  }

  private static long edges(Graph graph) {
    return IntStream.range(0, graph.size()).mapToLong(v -> graph.neighbors(v).length).sum() / 2;
  }

  /** Checks that each edge has a coupler. {@code Embedding} checks the chains themselves. */
  private static boolean embeds(Graph source, Graph hardware, int[][] chains) {
    return IntStream.range(0, source.size())
        .allMatch(
            v ->
                Arrays.stream(source.neighbors(v))
                    .allMatch(u -> Chains.touch(hardware, chains[v], chains[u])));
  }
}
