package dev.halfspace;

import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HalfspaceTest {
  private final ProblemBuilder model = new ProblemBuilder("m");

  private Result solve(Method method) {
    return Halfspace.solve(model.build(), Options.defaults().with(Option.METHOD, method));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OA", "LP_NLP"})
  void anUnboundedFirstMasterProvesNothing(Method method) {
    Variable n = model.integer("n", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    model.minimize(n.minus(123456.4).squared().plus(exp(model.real("x").squared())));
    Result result = solve(method);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value("n")).isEqualTo(123456);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OA", "LP_NLP"})
  void aLinearModelWithARayIsUnbounded(Method method) {
    Variable n = model.integer("n", 0, Double.POSITIVE_INFINITY);
    Variable x = model.real("x");
    model.require("r", x.minus(n).atMost(0.5)).maximize(x);
    assertThat(solve(method).status()).isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OA", "LP_NLP"})
  void aSlopeThatFadesIsNoOptimum(Method method) {
    model.maximize(log(model.real("x", 1, Double.POSITIVE_INFINITY)));
    assertThat(solve(method).status()).isIn(Status.FEASIBLE, Status.UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OA", "LP_NLP"})
  void aDualIsTheSlopeInTheLimitWithTheIntegersFixed(Method method) {
    Variable x = model.real("x");
    Variable n = model.integer("n", 0, 3);
    model.require("floor", x.plus(n).atLeast(7)).require("loose", x.atMost(100));
    model.maximize(x.squared().plus(n).negated());
    Result result = solve(method);
    assertThat(result.row("floor").dual()).isCloseTo(-8, within(1e-4));
    assertThat(result.row("loose").slack()).isCloseTo(96, within(1e-4));
    assertThat(result.row("loose").dual()).isCloseTo(0, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OA", "LP_NLP"})
  void aTinyCostOverAWideRangeCounts(Method method) {
    Variable x = model.real("x", -1e9, 1e9);
    model.minimize(x.times(1e-8).plus(model.real("y").minus(1).squared()));
    Result result = solve(method);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(-10, within(2e-3));
  }

  @Test
  void anIterationLimitGivesNoProof() {
    Options options =
        Options.defaults()
            .with("method", "oa")
            .with("presolve", "false")
            .with("iteration_limit", "1");
    Result result = Halfspace.solve(facilities(), options);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stop()).isEqualTo(Stop.ITERATION_LIMIT);
  }

  @Test
  void oneThreadAndOneSeedRepeatTheRun() {
    Result first = Halfspace.solve(facilities());
    Result second = Halfspace.solve(facilities());
    assertThat(second.solution().toArray()).containsExactly(first.solution().toArray());
    assertThat(second.statistics().nodes()).isEqualTo(first.statistics().nodes());
  }

  @Test
  void aRaceAndEachPresolveStepKeepTheOptimum() {
    double optimum = Halfspace.solve(facilities()).objective();
    for (String[] setting :
        new String[][] {
          {"threads", "2"}, {"lift", "false"}, {"perspective", "false"}, {"tighten", "false"}
        }) {
      Result result =
          Halfspace.solve(facilities(), Options.defaults().with(setting[0], setting[1]));
      assertThat(result.status()).as(setting[0]).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).as(setting[0]).isCloseTo(optimum, within(2e-4 * optimum));
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(t -> t.getName().matches("halfspace-\\d+"));
  }

  private static Problem facilities() {
    Random random = new Random(5);
    ProblemBuilder model = new ProblemBuilder("facilities");
    int sites = 5;
    int clients = 4;
    Variable[] open = new Variable[sites];
    Variable[] share = new Variable[sites * clients];
    for (int i = 0; i < sites; i++) {
      open[i] = model.binary("open" + i);
    }
    for (int k = 0; k < share.length; k++) {
      share[k] = model.real("share" + k, 0, 1);
      model.require("uses" + k, share[k].atMost(open[k % sites]));
    }
    for (int c = 0; c < clients; c++) {
      int first = c * sites;
      model.require("served" + c, sum(sites, i -> share[first + i]).equalTo(1));
    }
    return model
        .minimize(
            sum(sites, i -> open[i].times(3 + 5 * random.nextDouble()))
                .plus(
                    sum(share.length, k -> share[k].squared().times(2 + 20 * random.nextDouble()))))
        .build();
  }
}
