package dev.halfspace.method;

import static dev.halfspace.problem.Expressions.convex;
import static dev.halfspace.problem.Expressions.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.Stop;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OracleSolveTest {
  private final List<String> asked = new ArrayList<>();

  /** The sum of (k + 1) |x[k] - 1.3 (k + 1)|. */
  private double kinked(double[] x, double[] gradient) {
    asked.add(Arrays.toString(x));
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      gradient[k] = (k + 1) * Math.signum(x[k] - 1.3 * (k + 1));
      sum += gradient[k] * (x[k] - 1.3 * (k + 1));
    }
    return sum;
  }

  private static double banana(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * x[0] * valley + 2 * (x[0] - 1);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (x[0] - 1) * (x[0] - 1);
  }

  /** Uses the oracle twice at the same arguments. */
  private static Problem model(Oracle oracle) {
    ProblemBuilder builder = new ProblemBuilder("kinks");
    Variable n = builder.integer("n", -5, 5);
    Variable x = builder.real("x", -5, 5);
    builder.require("limit", convex(oracle, n, x).atMost(50));
    builder.minimize(convex(oracle, n, x));
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "level-bundle",
        "ecp",
        "esh",
        "oa",
        "lp-nlp",
        "nlp-bb",
        "gbd",
        "psc",
        "roa"
      })
  void solvesAKinkedOracleAndAsksAtNoPointTwice(String method) {
    Result result = Halfspace.solve(model(this::kinked), Options.defaults().with("method", method));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0.3, within(1e-4));
    for (int k = 1; k < asked.size(); k++) {
      assertThat(asked.get(k)).isNotEqualTo(asked.get(k - 1));
    }
  }

  @Test
  void autoNeedsNeitherBoundsNorAnNlp() {
    ProblemBuilder builder = new ProblemBuilder("free");
    Variable[] x = new Variable[8];
    Arrays.setAll(x, k -> builder.real("x" + k));
    builder.minimize(convex(this::kinked, x).plus(1));
    Result result = Halfspace.solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(1, within(1e-4));
    assertThat(result.statistics().nlpSolves()).isZero();
    assertThat(result.statistics().figures()).containsKey("certificate");
  }

  @Test
  void localAsksAKinkedOracleAboutAsOftenAsTheBundleMethod() {
    Halfspace.solve(model(this::kinked), Options.defaults().with("method", "level-bundle"));
    int forAProof = asked.size();
    asked.clear();
    Result result =
        Halfspace.solve(model(this::kinked), Options.defaults().with("method", "local"));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(0.3, within(1e-4));
    assertThat(asked.size()).isLessThanOrEqualTo(3 * forAProof);
  }

  @Test
  void provesAnOracleRowInfeasible() {
    ProblemBuilder builder = new ProblemBuilder("none");
    Variable n = builder.integer("n", -5, 5);
    builder.require("close", convex(this::kinked, n).atMost(0.2));
    builder.minimize(n);
    assertThat(Halfspace.solve(builder.build()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aSmoothOracleGetsALocalOptimumAndNoProof() {
    ProblemBuilder builder = new ProblemBuilder("banana");
    Variable x = builder.real("x", -2, 2);
    Variable y = builder.real("y", -2, 2);
    builder.minimize(smooth(OracleSolveTest::banana, x, y));
    Result result = Halfspace.solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.value("x")).isCloseTo(1, within(1e-4));
  }

  @Test
  void aSmoothOracleThatIsAssumedConvexGetsAProof() {
    Oracle bowl =
        (x, gradient) -> {
          gradient[0] = Math.sinh(x[0] - x[1]) + 2 * (x[0] - 1.4);
          gradient[1] = -Math.sinh(x[0] - x[1]);
          return Math.cosh(x[0] - x[1]) + (x[0] - 1.4) * (x[0] - 1.4);
        };
    ProblemBuilder builder = new ProblemBuilder("bowl");
    builder.minimize(smooth(bowl, builder.integer("n", -4, 4), builder.real("x", -4, 4)));
    Result result =
        Halfspace.solve(builder.build(), Options.defaults().with(Option.ASSUME_CONVEX, true));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(1.16, within(2e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "oa", "lp-nlp", "nlp-bb", "local"})
  void aFailureEndsTheSolveAndKeepsTheIncumbent(String method) {
    Oracle fragile =
        (x, gradient) -> {
          if (asked.size() >= 3) {
            throw new IllegalStateException("licence expired");
          }
          return kinked(x, gradient);
        };
    Result result = Halfspace.solve(model(fragile), Options.defaults().with("method", method));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stop()).isEqualTo(Stop.FAILURE);
    assertThat(result.message()).contains("the oracle threw", "licence expired");
    assertThat(result.row("limit").violation()).isZero();
  }

  @Test
  void aContradictionVoidsTheBound() {
    Oracle wrongSlope =
        (x, gradient) -> {
          double value = kinked(x, gradient);
          gradient[1] /= 5;
          return value;
        };
    Result result = Halfspace.solve(model(wrongSlope));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.message()).contains("contradicts its own cuts");
    assertThat(result.bound()).isNaN();
  }
}
