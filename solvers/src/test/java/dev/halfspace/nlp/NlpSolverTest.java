package dev.halfspace.nlp;

import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.norm;
import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Options;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NlpSolverTest {
  /** The property {@code halfspace.programs} asks for a longer hunt. */
  private static final int PROGRAMS = Integer.getInteger("halfspace.programs", 300);

  private final ProblemBuilder builder = new ProblemBuilder("test");

  private NlpResult solve(Budget budget) {
    Program program = (Program) builder.build();
    return NlpSolver.of(program, Options.defaults())
        .solve(program.lowerBounds(), program.upperBounds(), program.startPoint(), budget);
  }

  private NlpResult assertOptimum(double expected) {
    NlpResult result = solve(Budget.unlimited());
    assertThat(result.status()).isEqualTo(NlpStatus.OPTIMAL);
    assertThat(result.objective())
        .isCloseTo(expected, within(2e-6 * Math.max(1, Math.abs(expected))));
    return result;
  }

  private Variable[] reals(int count, double min, double max) {
    Variable[] x = new Variable[count];
    for (int j = 0; j < count; j++) {
      x[j] = builder.real("x" + j, min, max);
    }
    return x;
  }

  @Test
  void everyStatusOfARandomConvexProgramComesWithItsCertificate() {
    Set<NlpStatus> seen = EnumSet.noneOf(NlpStatus.class);
    for (int seed = 0; seed < PROGRAMS; seed++) {
      SwitchedProgram model = new SwitchedProgram(seed);
      Program program = model.program;
      NlpSolver solver = NlpSolver.of(program, Options.defaults());
      double[] start = program.startPoint();
      NlpResult root =
          solver.solve(program.lowerBounds(), program.upperBounds(), start, Budget.unlimited());
      NlpResult cold = solver.solve(model.lower, model.upper, start, Budget.unlimited());
      NlpResult warm = solver.solve(model.lower, model.upper, root, Budget.unlimited());
      Certificates.verify(
          program, program.lowerBounds(), program.upperBounds(), root, "root " + seed);
      Certificates.verify(program, model.lower, model.upper, cold, "cold " + seed);
      Certificates.verify(program, model.lower, model.upper, warm, "warm " + seed);
      seen.add(cold.status());
    }
    assertThat(seen).containsExactly(NlpStatus.OPTIMAL, NlpStatus.INFEASIBLE);
  }

  @Test
  void solvesHockAndSchittkowskisProblem71() {
    Variable[] x = reals(4, 1, 5);
    builder.start(x[1], 5).start(x[2], 5);
    builder.require("product", x[0].times(x[1]).times(x[2]).times(x[3]).atLeast(25));
    builder.require("sphere", sum(4, j -> x[j].squared()).equalTo(40));
    builder.minimize(x[0].times(x[3]).times(sum(x[0], x[1], x[2])).plus(x[2]));
    assertThat(assertOptimum(17.0140173).rowDuals())
        .containsExactly(new double[] {-0.55229366, 0.16146857}, within(1e-5));
  }

  @Test
  void restorationRescuesWachterAndBieglersCounterexample() {
    Variable[] slack = reals(2, 0, Double.POSITIVE_INFINITY);
    Variable x = builder.real("x");
    builder.start(x, -2).start(slack[0], 3).start(slack[1], 1);
    builder.require("parabola", x.squared().minus(slack[0]).equalTo(-1));
    builder.require("line", x.minus(slack[1]).equalTo(1)).minimize(x);
    assertOptimum(1);
  }

  @Test
  void startsWhereNothingIsDefined() {
    Variable[] x = reals(201, -1000, 1000);
    builder.minimize(sum(200, j -> x[j + 1].minus(x[j]).minus(log(x[j + 1].minus(x[j]).minus(3)))));
    assertOptimum(800);
  }

  @Test
  void aSteepStartDoesNotEndTheSolveEarly() {
    Variable x = builder.real("x");
    builder.start(x, 40).minimize(exp(x).minus(x.times(2)));
    assertOptimum(2 - 2 * Math.log(2));
  }

  @Test
  void reachesTheApexOfACone() {
    Variable[] x = reals(2, -5, 5);
    builder.minimize(norm(x[0].minus(1), x[1].minus(2)).plus(x[0].times(0.5)));
    assertOptimum(0.5);
  }

  @Test
  void takesARootOfAProductWithAFactorFixedAtZero() {
    Variable off = builder.real("off", 0, 0);
    Variable x = builder.real("x", 0, 9);
    builder.minimize(off.times(x).pow(0.6).plus(x.minus(2).squared()));
    assertOptimum(0);
  }

  @Test
  void takesMoreEqualitiesThanVariables() {
    Variable[] x = reals(2, -9, 9);
    builder.require("sum", x[0].plus(x[1]).equalTo(3));
    builder.require("difference", x[0].minus(x[1]).equalTo(1));
    builder.require("product", x[0].times(x[1]).equalTo(2)).maximize(x[0]);
    assertOptimum(-2);
  }

  @Test
  void rowsThatClashWithinTheToleranceAreFeasible() {
    Variable[] x = reals(2, 0, 1);
    builder.require("most", x[0].plus(x[1]).atLeast(2 + 7e-7)).minimize(x[0].squared());
    assertThat(solve(Budget.unlimited()).violation()).isLessThan(1e-6);
    assertOptimum(1);
  }

  @Test
  void aSlopeThatFadesIsNotAnOptimum() {
    builder.maximize(log(builder.real("x", 1, Double.POSITIVE_INFINITY)));
    assertThat(solve(Budget.unlimited()).status()).isEqualTo(NlpStatus.UNBOUNDED);
  }

  @Test
  void leastViolationKeepsTheLinearRows() {
    Variable[] x = reals(2, -9, 9);
    builder.require("disc", x[0].squared().plus(x[1].squared()).atMost(1));
    builder.require("line", x[0].plus(x[1]).atLeast(4));
    Program program = (Program) builder.build();
    NlpResult least =
        NlpSolver.of(program, Options.defaults())
            .leastViolation(
                program.lowerBounds(), program.upperBounds(), new double[2], Budget.unlimited());
    assertThat(least.status()).isEqualTo(NlpStatus.OPTIMAL);
    assertThat(least.objective()).isCloseTo(7, within(1e-3));
    assertThat(least.rowDuals()).containsExactly(new double[] {1, -4}, within(1e-3));
  }

  @Test
  void solvesALongChainAndStopsWhenAsked() {
    int n = 5000;
    Variable[] x = reals(n, 0, Double.POSITIVE_INFINITY);
    for (int j = 1; j < n; j++) {
      builder.require("rise" + j, x[j].atLeast(x[j - 1]));
    }
    builder
        .require("total", sum(x).equalTo(n))
        .minimize(sum(n, j -> x[j].minus(2 - j % 2).squared()));
    assertThat(assertOptimum(n / 2.0).iterations()).isLessThan(40);
    AtomicInteger asked = new AtomicInteger();
    NlpResult stopped = solve(Budget.unlimited().until(() -> asked.incrementAndGet() > 3));
    assertThat(stopped.status()).isEqualTo(NlpStatus.LIMIT);
    assertThat(stopped.iterations()).isLessThanOrEqualTo(2);
  }
}
