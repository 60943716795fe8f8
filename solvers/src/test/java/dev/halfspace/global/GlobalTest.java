package dev.halfspace.global;

import static dev.halfspace.problem.Expressions.atan;
import static dev.halfspace.problem.Expressions.cbrt;
import static dev.halfspace.problem.Expressions.convex;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.sin;
import static dev.halfspace.problem.Expressions.smooth;
import static dev.halfspace.problem.Expressions.tanh;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.method.Presets;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import dev.halfspace.unbounded.Ray;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalTest {
  private static final int SEEDS = Integer.getInteger("halfspace.seeds", 4);

  private static final Oracle BOWL =
      (at, gradient) -> {
        gradient[0] = 2 * (at[0] - 1);
        return (at[0] - 1) * (at[0] - 1);
      };

  private final ProblemBuilder model = new ProblemBuilder("test");

  private static Options options(String settings) {
    Options options = Options.defaults().with("time_limit", "20");
    for (String setting : settings.split(" ", -1)) {
      int sign = setting.indexOf('=');
      options = options.with(setting.substring(0, sign), setting.substring(sign + 1));
    }
    return options;
  }

  private Result solve(String settings) {
    return Halfspace.solve(model.build(), options(settings));
  }

  private static Expression wavy(Random random, Variable... variables) {
    Expression sum = variables[0].times(random.nextGaussian());
    for (int k = 0; k < 3; k++) {
      Expression a = variables[random.nextInt(variables.length)];
      Expression b = variables[random.nextInt(variables.length)];
      Expression term =
          switch (random.nextInt(10)) {
            case 0 -> sin(a.plus(b));
            case 1 -> a.pow(3).times(0.2);
            case 2 -> a.dividedBy(b.plus(4));
            case 6 -> a.dividedBy(variables[1].times(2).minus(0.1));
            case 7 -> variables[1].minus(0.4).pow(-1 - random.nextInt(3));
            case 3 -> log(a.plus(3)).times(b);
            case 4 -> tanh(a.minus(b.times(0.5)));
            case 5 -> atan(a).plus(cbrt(b.plus(0.3)));
            default -> a.times(b);
          };
      sum = sum.plus(term.times(random.nextGaussian()));
    }
    return sum;
  }

  private static Program randomModel(int seed) {
    Random random = new Random(seed * 7919L);
    ProblemBuilder builder = new ProblemBuilder("random");
    Variable x = builder.real("x", -2, 2);
    Variable n = builder.integer("n", -2, 3);
    Variable b = builder.binary("b");
    builder.minimize(wavy(random, x, n, b));
    builder.require("cap", wavy(random, x, n, b).atMost(random.nextGaussian()));
    builder.require("floor", wavy(random, x, n, b).atLeast(-1));
    return (Program) builder.build();
  }

  private static double bestOnAGrid(Program program) {
    PointCheck check = new PointCheck(program, 0);
    double best = POSITIVE_INFINITY;
    for (int k = 0; k < 12 * 401; k++) {
      int step = k / 12;
      int binary = k / 6 % 2;
      PointCheck.Verdict verdict = check.check(new double[] {step * 0.01 - 2, k % 6 - 2, binary});
      best = check.accepts(verdict) ? Math.min(best, verdict.objective()) : best;
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=auto",
        "method=spatial presolve=false",
        "method=goa",
        "method=goa presolve=false",
        "method=goa presolve=false tabu=true",
        "method=goa convexification=complete",
        "method=glp-nlp",
        "method=glp-nlp presolve=false",
        "method=glp-nlp presolve=false tabu=true"
      })
  void noGridPointBeatsTheProvenOptimum(String settings) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Program program = randomModel(seed);
      double grid = bestOnAGrid(program);
      Result result = Halfspace.solve(program, options(settings));
      assertThat(result.status())
          .as("seed %d: %s", seed, result)
          .isIn(Status.OPTIMAL, Status.INFEASIBLE);
      double bound = result.hasSolution() ? result.bound() : POSITIVE_INFINITY;
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(grid + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=oa convexification=reduced bound_tightening=full",
        "method=oa convexification=complete presolve=false",
        "method=lp-nlp convexification=reduced presolve=false",
        "method=lp-nlp convexification=complete bound_tightening=feasibility"
      })
  void theConvexMethodsKeepTheirOptimumWhenStrengthened(String settings) {
    Variable x = model.real("x", 0, 5);
    Variable n = model.integer("n", 0, 9);
    model.require("budget", exp(x).plus(n.pow(2)).atMost(20));
    model.minimize(x.minus(3).pow(2).plus(n.minus(4.4).pow(2)));
    Result result = solve(settings);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(Math.pow(Math.log(11) - 3, 2) + 1.96, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=auto", "method=goa", "method=glp-nlp"})
  void aConvexOracleInANonconvexModelIsCut(String settings) {
    Variable x = model.real("x", -3, 3);
    Variable n = model.integer("n", -3, 3);
    model.require("away", x.times(n).atMost(-1));
    model.minimize(convex(BOWL, x.times(2)).plus(n.times(n).times(0.1)));
    Result result = solve(settings);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0.4, within(1e-3));
  }

  @Test
  void aSmoothOracleGetsAPointAndNoProof() {
    model.minimize(smooth(BOWL, model.real("x", -3, 3)));
    Result result = solve("method=auto");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(0, within(1e-6));
    assertThat(result.message()).contains("smooth oracle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=auto", "method=goa", "method=glp-nlp"})
  void anUnboundedModelIsProvenSo(String settings) {
    Variable x = model.real("x");
    Variable y = model.real("y", 1, 2);
    model.require("outside", x.times(y).atLeast(1));
    model.maximize(x.pow(2).plus(y));
    assertThat(solve(settings).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aRayMustKeepEveryRowAndFallForEver() {
    Variable x = model.real("x", 0, POSITIVE_INFINITY);
    double[] origin = {0};
    double[] up = {1};
    model.minimize(exp(x.times(-1)));
    assertThat(new Ray((Program) model.build(), origin, up).provesUnbounded()).isFalse();
    ProblemBuilder capped = new ProblemBuilder("capped");
    Variable z = capped.real("z", 0, POSITIVE_INFINITY);
    capped.minimize(z.times(-1));
    assertThat(new Ray((Program) capped.build(), origin, up).provesUnbounded()).isTrue();
    capped.require("slow", log(z.plus(1)).atMost(50));
    assertThat(new Ray((Program) capped.build(), origin, up).provesUnbounded()).isFalse();
  }

  @Test
  void aSlightlyIndefiniteQuadraticGetsATrueBound() {
    Variable x = model.integer("x", 0, 100);
    Variable y = model.integer("y", 0, 100);
    model.require("total", x.plus(y).atLeast(7));
    model.minimize(x.minus(y).squared().minus(x.times(y).times(1e-7)).plus(x));
    Task task = Task.of((Program) model.build(), options("rel_gap=1e-3"), Budget.unlimited());
    new NearlyConvex(Presets.of(Method.OA)).run(task);
    assertThat(task.ledger().status()).isEqualTo(Status.OPTIMAL);
    assertThat(task.upperBound()).isCloseTo(4 - 12e-7, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=spatial", "method=goa", "method=glp-nlp"})
  void nothingIsProvenOfPointsBeyondTheEnginesInfinity(String settings) {
    Variable x = model.real("x", 1, POSITIVE_INFINITY);
    Variable y = model.real("y", 1, 2);
    model.maximize(log(log(x.times(y)).plus(1)));
    assertThat(solve(settings + " time_limit=1").status()).isIn(Status.FEASIBLE, Status.UNBOUNDED);
    model.require("far", log(x).times(y).atLeast(120));
    assertThat(solve(settings + " time_limit=1").status())
        .isNotIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void bothSidesOfAPoleAreSearched() {
    Variable x = model.real("x", 0, 1);
    Variable n = model.integer("n", -2, 3);
    model.require("near", n.times(-2).plus(0.1).pow(-1).plus(x).atMost(2));
    model.maximize(n.times(-2).plus(0.1).pow(-1).plus(x.times(0.1)));
    Task task = Task.of((Program) model.build(), Options.defaults(), Budget.unlimited());
    assertThat(Spatial.bound(task)).isCloseTo(-1 / 2.1 - 0.1, within(1e-3));
  }

  @Test
  void aRayStartsFromAPointWhoseAuxiliaryColumnsHoldToo() {
    Variable n = model.integer("n", -2, 3);
    model.maximize(Expressions.abs(n.times(2).plus(0.9).pow(-1)));
    Result result = solve("method=auto");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(1 / 0.9, within(1e-6));
  }

  @Test
  void aMissingBoundIsNamed() {
    Variable flow = model.real("flow", 0, POSITIVE_INFINITY);
    model.minimize(sin(flow).times(model.real("share", 0, 1)));
    assertThat(Obstacles.of((Program) model.build()).orElseThrow())
        .endsWith("'flow' has no upper bound.");
  }
}
