package dev.halfspace.samples.colouring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Options;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.QuboModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColouringTest {
  private static final Options ANNEAL =
      Options.defaults().with("method", "anneal").with("sweeps", "100");

  /** The greatest value of a form, and the colours of each point that has it. */
  private record Maxima(double value, List<int[][]> points) {}

  private static Maxima maxima(
      boolean slack, Edges graph, int colours, double onEdges, double onVertices) {
    Qubo qubo =
        QuboModel.of(
                slack
                    ? new SlackColouring(graph, colours, onEdges, onVertices)
                    : new ProductColouring(graph, colours, onEdges, onVertices))
            .qubo();
    int bits = graph.vertices() * colours;
    assertThat(qubo.size())
        .isEqualTo(bits + (slack ? graph.list().size() * colours + graph.vertices() : 0));
    Maxima best = new Maxima(Double.NEGATIVE_INFINITY, List.of());
    boolean[] state = new boolean[qubo.size()];
    for (int code = 0; code < 1 << state.length; code++) {
      for (int i = 0; i < state.length; i++) {
        state[i] = (code >> i & 1) == 1;
      }
      double value = -qubo.energy(state);
      best = value > best.value + 1e-9 ? new Maxima(value, new ArrayList<>()) : best;
      if (value > best.value - 1e-9) {
        int[][] x = new int[graph.vertices()][colours];
        IntStream.range(0, bits).forEach(i -> x[i / colours][i % colours] = state[i] ? 1 : 0);
        best.points.add(x);
      }
    }
    return best;
  }

  private static long largestColouring(Edges graph, int colours) {
    long largest = 0;
    for (int code = 0; code < Math.pow(colours + 1, graph.vertices()); code++) {
      int[] colour = new int[graph.vertices()];
      for (int v = 0, rest = code; v < colour.length; v++, rest /= colours + 1) {
        colour[v] = rest % (colours + 1);
      }
      if (graph.list().stream()
          .allMatch(e -> colour[e.from()] == 0 || colour[e.from()] != colour[e.to()])) {
        largest = Math.max(largest, Arrays.stream(colour).filter(c -> c > 0).count());
      }
    }
    return largest;
  }

  private static int ones(int[][] x) {
    return Arrays.stream(x).flatMapToInt(Arrays::stream).sum();
  }

  /** On every graph: above 1 all maximisers are colourings, and at 1 the repair makes them so. */
  @ParameterizedTest
  @CsvSource({"true, 3, 2", "true, 4, 1", "false, 3, 3", "false, 4, 1", "false, 4, 2"})
  void penaltiesFromOneUpKeepTheOptimum(boolean slack, int vertices, int colours) {
    List<Edges.Edge> pairs = Edges.complete(vertices).list();
    int repairs = 0;
    for (int code = 0; code < 1 << pairs.size(); code++) {
      int chosen = code;
      Edges graph =
          new Edges(
              vertices, pairs.stream().filter(e -> (chosen >> pairs.indexOf(e) & 1) == 1).toList());
      double optimum = (double) largestColouring(graph, colours);
      for (double penalty : new double[] {1, 1.1}) {
        Maxima maxima = maxima(slack, graph, colours, penalty, penalty);
        assertThat(maxima.value).isCloseTo(optimum, within(1e-9));
        for (int[][] x : maxima.points) {
          Colouring repaired = Colouring.repaired(graph, x);
          assertThat(repaired.neighboursDiffer() && repaired.oneColourEach()).isTrue();
          assertThat(repaired.coloured()).isEqualTo(optimum);
          assertThat(penalty == 1 || ones(x) == optimum).isTrue();
          repairs += ones(x) > optimum ? 1 : 0;
        }
      }
    }
    assertThat(repairs).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "true, 2", "false, 1", "false, 2", "false, 3"})
  void anEdgePenaltyBelowOneOvershootsOnAClique(boolean slack, int colours) {
    Edges clique = Edges.complete(colours + 1);
    assertThat(largestColouring(clique, colours)).isEqualTo(colours);
    assertThat(maxima(slack, clique, colours, 0.9, 2).value)
        .isCloseTo(colours + 1 - 0.9, within(1e-9));
  }

  @Test
  void aVertexPenaltyBelowOneOvershootsToo() {
    assertThat(maxima(false, Edges.complete(1), 2, 2, 0.9).value).isCloseTo(1.1, within(1e-9));
  }

  @Test
  void theConstrainedModelConvertsToBothForms() {
    Edges graph = Edges.petersen();
    Options penalty = Options.defaults().with("penalty", "2");
    assertThat(QuboModel.of(new Colouring(graph, 3), penalty).qubo().toIsing())
        .isEqualTo(QuboModel.of(new ProductColouring(graph, 3, 2, 2)).qubo().toIsing());
    assertThat(
            QuboModel.of(new Colouring(graph, 3), penalty.with("slack_bits", "true"))
                .qubo()
                .toIsing())
        .isEqualTo(QuboModel.of(new SlackColouring(graph, 3, 2, 2)).qubo().toIsing());
  }

  @Test
  void annealingFindsPetersensNumbers() {
    Colouring colouring = new Colouring();
    Halfspace.solve(colouring, ANNEAL);
    assertThat(colouring.coloured()).isEqualTo(7);
    assertThat(colouring.neighboursDiffer()).isTrue();
    assertThat(Halfspace.solve(new StableSet(Edges.petersen()), ANNEAL).objective()).isEqualTo(4);
    assertThat(Halfspace.solve(new Clique(Edges.petersen()), ANNEAL).objective()).isEqualTo(2);
    assertThat(QuboModel.of(new Clique(Edges.petersen())).qubo().size()).isEqualTo(10);
  }
}
