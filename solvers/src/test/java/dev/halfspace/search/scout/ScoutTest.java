package dev.halfspace.search.scout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import org.junit.jupiter.api.Test;

class ScoutTest {
  private static final double OPTIMUM = -3 * Math.sqrt(21) - 2;

  /** The center-cut paper's example. */
  private static Problem circles() {
    ProblemBuilder builder = new ProblemBuilder("circles");
    Variable x = builder.real("x", 0, 10);
    Variable y = builder.integer("y", 0, 10);
    builder.require("first", x.squared().plus(y.squared()).atMost(25));
    builder.require("second", x.squared().plus(y.minus(5).squared()).atMost(36));
    builder.require("third", x.minus(6).squared().plus(y.squared()).atMost(36));
    return builder.minimize(x.times(-3).minus(y)).build();
  }

  private static Options alone(Method method) {
    return Options.defaults()
        .with(Option.METHOD, method)
        .with(Option.PRESOLVE, false)
        .with(Option.HEURISTIC, true);
  }

  @Test
  void centerCutAloneFindsTheOptimumAndProvesNothing() {
    Result result = Halfspace.solve(circles(), alone(Method.CENTER_CUT));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(OPTIMUM, within(1e-5));
  }

  @Test
  void thePumpAloneEndsWithinItsDecreaseOfTheOptimum() {
    Result result = Halfspace.solve(circles(), alone(Method.PUMP));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isBetween(OPTIMUM - 1e-5, OPTIMUM / 1.1);
  }

  @Test
  void theExactPumpNeedsNoOuterApproximationForItsProof() {
    Result result = Halfspace.solve(circles(), alone(Method.PUMP).with(Option.PUMP_EXACT, true));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(OPTIMUM, within(1e-5));
  }
}
