package dev.halfspace.samples.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.qubo.Graph;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.QuboModel;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.samples.routing.TimedSequenceForm.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoutingTest {
  private static final Network SMALL = Network.small();
  private static final Options QUICK = Options.defaults().with("reads", "20").with("sweeps", "100");

  private static void assertOptimum(Object model, double optimum) {
    Result result = Halfspace.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void theSmallExampleInEachForm() {
    assertThat(Route.all(SMALL)).hasSize(11);
    RouteForm routes = new RouteForm(SMALL, Route.all(SMALL));
    SequenceForm pruned = new SequenceForm(SMALL.withSafeArcs(), 2, 2);
    assertOptimum(routes, 5);
    assertOptimum(new ArcForm(SMALL, 0, 1, 2, 4, 7), 5);
    assertOptimum(pruned, 7);
    assertThat(Samplers.EXACT.sample(QuboModel.of(routes).qubo(), QUICK).best().energy())
        .isEqualTo(5);
    Qubo sequences = QuboModel.of(pruned).qubo();
    assertThat(sequences.size()).isEqualTo(16);
    assertThat(Samplers.EXACT.sample(sequences, QUICK).best().energy()).isEqualTo(7);
  }

  /** Uniform guessing hits one of the two optima in one shot of 1024. */
  @ParameterizedTest
  @EnumSource(names = {"QAOA", "VQE"})
  void tunedCircuitsSampleAnOptimumFarMoreOftenThanChance(Samplers circuit) {
    Qubo qubo = QuboModel.of(new RouteForm(SMALL, Route.all(SMALL))).qubo();
    assertThat(circuit.sample(qubo, QUICK).best().energy()).isEqualTo(5);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(seed -> circuit.sample(qubo, QUICK.with("seed", "" + seed)))
                .allMatch(samples -> samples.successProbability(5) > 0.03))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"DISTANCE, 2, 3, 5", "DISTANCE, 2, 2, 7", "DURATION, 1, 3, 6"})
  void admmReachesTheOptimum(Goal goal, int vehicles, int positions, double optimum) {
    TimedSequenceForm model = new TimedSequenceForm(SMALL, vehicles, positions, goal);
    Result result =
        Halfspace.solve(model, QUICK.with("method", "admm").with("iteration_limit", "10"));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(model.cost()).isCloseTo(optimum, within(1e-5));
  }

  @Test
  void theMaritimeExampleAtHorizon25() {
    Maritime example = new Maritime(25);
    Network network = example.networkWithLoads();
    List<Route> routes = RouteGenerator.generate(network, Maritime.VESSELS, 25, 0);
    assertThat(routes).hasSize(49).hasSameElementsAs(Route.all(network));
    RouteForm model = new RouteForm(network, routes);
    assertOptimum(model, 4457.1478);
    assertThat(connectivity(model)).isEqualTo(19);
    assertOptimum(arcs(example), 4457.1478);
    assertThat(connectivity(arcs(example))).isEqualTo(62);
    assertThat(connectivity(sequences(example))).isEqualTo(56);
  }

  @ParameterizedTest
  @CsvSource({
    "25, 280, 582",
    "50, 1106, 2194",
    "75, 2632, 5372",
    "100, 4676, 9584",
    "125, 7504, 15473",
    "150, 10647, 21302",
    "175, 14896, 30903",
    "200, 20048, 37858"
  })
  void sizesAreThePapers(int horizon, int sequenceBits, int arcBits) {
    Maritime example = new Maritime(horizon);
    assertThat(
            Arrays.stream(sequences(example).at)
                .flatMap(Arrays::stream)
                .mapToInt(x -> x.length)
                .sum())
        .isEqualTo(sequenceBits);
    assertThat(arcs(example).travelled).hasSize(arcBits);
  }

  private static ArcForm arcs(Maritime example) {
    return new ArcForm(example.network(), example.days());
  }

  private static SequenceForm sequences(Maritime example) {
    return new SequenceForm(
        example.network().withSafeArcs(), Maritime.VESSELS, example.positions());
  }

  private static int connectivity(Object model) {
    Graph graph = QuboModel.of(model).qubo().graph();
    return IntStream.range(0, graph.size()).map(v -> graph.neighbors(v).length).max().orElseThrow();
  }
}
