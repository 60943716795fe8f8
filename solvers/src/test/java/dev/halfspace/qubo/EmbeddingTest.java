package dev.halfspace.qubo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Options;
import dev.halfspace.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingTest {
  private static final Graph CELL = Graph.chimera(1, 1, 4);
  private static final Options DEFAULTS = Options.defaults();
  private static final int NONE = Integer.MAX_VALUE;

  private static void assertSmallest(Embedder embedder, Graph source, Graph hardware, int qubits) {
    Embedder.Answer answer = embedder.embed(source, hardware, DEFAULTS);
    assertThat(answer.status()).isEqualTo(qubits == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(answer.embedding().map(Embedding::qubits).orElse(NONE)).isEqualTo(qubits);
  }

  @ParameterizedTest
  @CsvSource({"3, 4", "4, 6", "5, 8", "6, " + NONE})
  void cliquesInOneCell(int clique, int qubits) {
    assertSmallest(Embedder.monolithic(3), Graph.complete(clique), CELL, qubits);
    assertSmallest(Embedder.decomposition(), Graph.complete(clique), CELL, qubits);
  }

  private static Graph randomGraph(int size, double density, Random random) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 1; v < size; v++) {
      edges.add(new int[] {v, random.nextInt(v)});
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < density) {
          edges.add(new int[] {u, v});
        }
      }
    }
    return Graph.of(size, edges.toArray(int[][]::new));
  }

  /** Tries every way to give 4 vertices, or none, to each of 7 qubits. */
  private static int smallestByEnumeration(Graph source, Graph hardware) {
    int[] around =
        IntStream.range(0, 7)
            .map(q -> Arrays.stream(hardware.neighbors(q)).map(r -> 1 << r).sum())
            .toArray();
    int[] reach = new int[1 << 7];
    boolean[] connected = new boolean[reach.length];
    for (int set = 1; set < reach.length; set++) {
      reach[set] = reach[set & (set - 1)] | around[Integer.numberOfTrailingZeros(set)];
      int grown = set & -set;
      for (int step = 0; step < 7; step++) {
        grown |= reach[grown] & set;
      }
      connected[set] = grown == set;
    }
    int best = NONE;
    for (int code = 0; code < 78_125; code++) {
      int[] chains = new int[5];
      for (int q = 0, rest = code; q < 7; q++, rest /= 5) {
        chains[rest % 5] |= 1 << q;
      }
      boolean valid = true;
      for (int pair = 0; pair < 16 && valid; pair++) {
        int u = chains[pair / 4];
        valid =
            connected[u]
                && (!source.joins(pair / 4, pair % 4) || (reach[u] & chains[pair % 4]) != 0);
      }
      best = valid ? Math.min(best, 7 - Integer.bitCount(chains[4])) : best;
    }
    return best;
  }

  @Test
  void bothAgreeWithEnumeration() {
    Random random = new Random(2);
    for (int k = 0; k < 12; k++) {
      Graph source = randomGraph(4, 0.7, random);
      Graph hardware = randomGraph(7, 0.2, random);
      int qubits = smallestByEnumeration(source, hardware);
      assertSmallest(Embedder.monolithic(4), source, hardware, qubits);
      assertSmallest(Embedder.decomposition(), source, hardware, qubits);
    }
  }

  @Test
  void shortChainsProveNothingAboutLongOnes() {
    Graph ring =
        Graph.of(
            9,
            IntStream.range(0, 9).mapToObj(q -> new int[] {q, (q + 1) % 9}).toArray(int[][]::new));
    assertThat(Embedder.monolithic(2).embed(Graph.complete(3), ring, DEFAULTS).status())
        .isEqualTo(Status.UNKNOWN);
    assertThat(Embedder.monolithic(3).embed(Graph.complete(3), ring, DEFAULTS).status())
        .isEqualTo(Status.FEASIBLE);
    assertSmallest(Embedder.decomposition(), Graph.complete(3), ring, 9);
  }

  @Test
  void anEmbeddedQuboKeepsItsMinimisers() {
    Embedding embedding =
        Embedder.decomposition().embed(Graph.complete(5), CELL, DEFAULTS).embedding().orElseThrow();
    for (int seed = 0; seed < 20; seed++) {
      Qubo qubo = RandomModels.qubo(seed, 5);
      Qubo embedded = embedding.apply(qubo);
      double minimum = RandomModels.minimum(qubo);
      assertThat(embedded.couplings())
          .allMatch(
              c ->
                  CELL.joins(
                      Integer.parseInt(embedded.name(c.first())),
                      Integer.parseInt(embedded.name(c.second()))));
      assertThat(RandomModels.minimum(embedded)).isCloseTo(minimum, within(1e-9));
      assertThat(embedding.decode(RandomModels.minimisers(embedded).get(0)))
          .isEqualTo(RandomModels.minimisers(qubo).get(0));
      Samples samples =
          embedding.around(Samplers.ANNEAL).sample(qubo, DEFAULTS.with("sweeps", "30"));
      assertThat(samples.reads()).isEqualTo(100);
      assertThat(samples.successProbability(minimum)).isPositive();
    }
  }

  @Test
  void chimeraHasItsCouplersAndBadChainsAreRefused() {
    Graph chip = Graph.chimera(16, 16, 4);
    assertThat(IntStream.range(0, chip.size()).map(q -> chip.neighbors(q).length).sum())
        .isEqualTo(2 * 6016);
    assertThat(Graph.chimera(2, 3, 4).neighbors(12)).containsExactly(4, 8, 9, 10, 11, 20);
    assertThatThrownBy(() -> Embedding.of(CELL, new int[] {0, 1}))
        .hasMessageContaining("not connected");
    assertThatThrownBy(() -> Embedding.of(CELL, new int[] {0}, new int[] {0}))
        .hasMessageContaining("twice");
    Qubo coupled = Qubo.builder(2).add(1, 0, 1).build();
    assertThatThrownBy(() -> Embedding.of(CELL, new int[] {0}, new int[] {1}).apply(coupled))
        .hasMessageContaining("No coupler");
  }
}
