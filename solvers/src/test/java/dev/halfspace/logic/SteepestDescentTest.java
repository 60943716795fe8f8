package dev.halfspace.logic;

import static dev.halfspace.problem.Expressions.exists;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import org.junit.jupiter.api.Test;

class SteepestDescentTest {
  private static final Options DSDA = Options.defaults().with(Option.METHOD, Method.DSDA);

  private final ProblemBuilder builder = new ProblemBuilder("test");

  @Test
  void walksAlongOrderedTermsWithoutTryingThemAll() {
    Variable x = builder.real("x", 0, 40);
    Variable trays = builder.integer("trays", 0, 40);
    builder.require("size", exists(40, k -> x.between(k, k + 0.25)));
    builder.minimize(x.minus(12.4).squared().plus(trays.minus(7.3).squared()));
    Result result = Halfspace.solve(builder.build(), DSDA);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isNaN();
    assertThat(result.objective()).isCloseTo(0.15 * 0.15 + 0.3 * 0.3, within(1e-5));
    assertThat(result.term("size")).isEqualTo(12);
    assertThat(result.statistics().nlpSolves()).isLessThan(60);
  }

  @Test
  void findsAFeasibleStartAndMovesDiagonally() {
    Variable m = builder.integer("m", 0, 9);
    Variable n = builder.integer("n", 0, 9);
    Variable x = builder.real("x", -9, 9);
    builder
        .require("tied", m.plus(n).equalTo(9))
        .require("side", x.atMost(m.minus(8)).or(x.atLeast(n)));
    builder.maximize(m.minus(6).squared().plus(x.squared().times(0.1)).negated());
    Result result = Halfspace.solve(builder.build(), DSDA);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(-0.4, within(1e-4));
  }

  @Test
  void provesNothingOfAnInfeasibleModel() {
    Variable n = builder.integer("n", 0, 9);
    // With three terms, intervals cannot see that the sum is even.
    Variable m = builder.integer("m", 0, 9);
    Variable k = builder.integer("k", 0, 9);
    builder.minimize(n).require("half", n.plus(m).plus(k).times(2).equalTo(9));
    assertThat(Halfspace.solve(builder.build(), DSDA).status()).isEqualTo(Status.UNKNOWN);
  }
}
