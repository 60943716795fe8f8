package dev.halfspace.qubo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SamplersTest {
  private static final Options QUICK =
      Options.defaults()
          .with(Option.READS, 10)
          .with(Option.SWEEPS, 100)
          .with(Option.SHOTS, 1000)
          .with(Option.EVALUATIONS, 200);

  @ParameterizedTest
  @EnumSource
  void eachFindsTheMinimumEvenOfNoBits(Samplers sampler) {
    for (int size : new int[] {0, 1, 7}) {
      Qubo qubo = RandomModels.qubo(size, size);
      assertThat(sampler.sample(qubo, QUICK).best().energy())
          .isCloseTo(RandomModels.minimum(qubo), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"QAOA, COBYLA", "QAOA, SPSA", "VQE, COBYLA", "VQE, SPSA"})
  void tuningLowersTheMeanEnergy(Samplers sampler, Tuner tuner) {
    Qubo qubo = RandomModels.qubo(3, 6);
    Options options = QUICK.with(Option.TUNER, tuner).with(Option.LAYERS, 3).with(Option.TAIL, 1.0);
    assertThat(mean(sampler.sample(qubo, options)))
        .isLessThan(mean(sampler.sample(qubo, options.with(Option.EVALUATIONS, 0))) - 0.1);
  }

  private static double mean(Samples samples) {
    return samples.states().stream().mapToDouble(s -> s.count() * s.energy()).sum()
        / samples.reads();
  }

  @Test
  void annealingIsTheSameOnAnyThreadsAndStopsWhenAsked() {
    Qubo qubo = RandomModels.qubo(1, 40);
    Options hasty = QUICK.with(Option.SWEEPS, 2);
    assertThat(Samplers.ANNEAL.sample(qubo, hasty.with(Option.THREADS, 3)).states())
        .hasSizeGreaterThan(1)
        .usingRecursiveComparison()
        .isEqualTo(Samplers.ANNEAL.sample(qubo, hasty.with(Option.THREADS, 1)).states());
    Options endless = QUICK.with(Option.SWEEPS, Integer.MAX_VALUE).with(Option.TIME_LIMIT, 0.05);
    assertThat(Samplers.ANNEAL.sample(qubo, endless).reads()).isLessThanOrEqualTo(10);
    assertThat(Samplers.ANNEAL.sample(qubo, QUICK, () -> true).states()).isEmpty();
  }

  @Test
  void annealSolvesPolynomialModelsAndClaimsNoProof() {
    Options options = QUICK.with(Option.METHOD, Method.ANNEAL);
    for (int seed = 0; seed < 20; seed++) {
      Program program = RandomModels.model(seed, 5, 9, 3, seed % 2 == 0);
      Result result = Halfspace.solve(program, options);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.bound()).isNaN();
      assertThat(program.objective().sign() * result.objective())
          .isCloseTo(RandomModels.optima(program).value(), within(1e-6));
    }
  }

  @Test
  void wideIntegersAndHighDegreesStaySmall() {
    ProblemBuilder builder = new ProblemBuilder("box");
    Variable x = builder.integer("x", 1, 1000);
    Variable y = builder.integer("y", 1, 1000);
    Variable z = builder.integer("z", -1000, 1000);
    builder.require("volume", x.times(y).times(z).times(z).times(0.1).atLeast(62.5));
    builder.minimize(x.plus(y).plus(z.times(z).times(0.2)));
    Result result =
        Halfspace.solve(
            builder.build(),
            QUICK.with("method", "anneal").with(Option.READS, 1).with(Option.SWEEPS, 200));
    assertThat(result.statistics().figures().get("qubits")).isLessThan(1000);
    assertThat(result.objective()).isCloseTo(15, within(1e-9));
  }

  @Test
  void aLongRowIsCutIntoPartialSums() {
    ProblemBuilder builder = new ProblemBuilder("long");
    List<Variable> x = IntStream.range(0, 2100).mapToObj(j -> builder.binary("x" + j)).toList();
    builder.require("three", Expressions.sum(x).minus(x.get(0).times(2)).equalTo(3));
    builder.maximize(Expressions.sum(x));
    Result result =
        Halfspace.solve(
            builder.build(),
            QUICK.with("method", "anneal").with(Option.READS, 1).with(Option.SWEEPS, 60));
    assertThat(result.statistics().figures().get("couplings")).isLessThan(100.0 * x.size());
    assertThat(result.objective()).isIn(3.0, 5.0);
  }

  @Test
  void aSolveUsesTheUsersSamplerAndChecksItsReads() {
    ProblemBuilder builder = new ProblemBuilder("pick one");
    Variable a = builder.binary("a");
    Variable b = builder.binary("b");
    builder.require("one", a.plus(b).equalTo(1));
    builder.maximize(a.plus(b.times(2)));
    List<boolean[]> reads =
        List.of(
            RandomModels.bits(1, 2),
            RandomModels.bits(2, 2),
            RandomModels.bits(3, 2),
            RandomModels.bits(3, 2));
    Result result =
        Halfspace.solve(
            builder.build(),
            QUICK.withSampler((qubo, options, stop) -> Samples.of(qubo, reads, 20e-6)));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isEqualTo(2);
    assertThat(result.statistics().figures())
        .containsEntry("feasible_probability", 0.5)
        .containsEntry("success_probability", 0.25);
    assertThat(result.statistics().figures().get("time_to_solution"))
        .isCloseTo(20e-6 * Math.log(0.05) / Math.log(0.75), within(1e-12));
    Sampler useless = (qubo, options, stop) -> Samples.of(qubo, reads.subList(2, 4), 1);
    assertThat(Halfspace.solve(builder.build(), QUICK.withSampler(useless)).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void theSimulatorSaysWhereItEnds() {
    assertThatThrownBy(() -> Samplers.QAOA.sample(RandomModels.qubo(0, 25), QUICK))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("25 bits");
  }

  /** The best plan opens the second plant alone, while the relaxation runs both. */
  @ParameterizedTest
  @CsvSource({"ANNEAL, none", "EXACT, none", "QAOA, none", "VQE, 1000"})
  void admmSolvesAMixedModel(String sampler, String beta) {
    ProblemBuilder builder = new ProblemBuilder("plants");
    Variable[] open = {builder.binary("a"), builder.binary("b")};
    Variable[] made = {builder.real("p", 0, 10), builder.real("q", 0, 10)};
    builder.require("first", made[0].atMost(open[0].times(3)));
    builder.require("second", made[1].atMost(open[1].times(10)));
    builder.require("demand", made[0].plus(made[1]).equalTo(4));
    builder.minimize(
        open[0].times(4).plus(open[1].times(20)).plus(made[1].times(made[1]).times(0.25)));
    Options options =
        QUICK
            .with("method", "admm")
            .with(Option.SAMPLER, Samplers.valueOf(sampler))
            .with("admm_beta", beta);
    Result result = Halfspace.solve(builder.build(), options);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(24, within(1e-5));
  }
}
