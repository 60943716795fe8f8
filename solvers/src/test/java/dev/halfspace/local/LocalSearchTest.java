package dev.halfspace.local;

import static dev.halfspace.problem.Expressions.sin;
import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  private final ProblemBuilder builder = new ProblemBuilder("test");

  private Result solve() {
    return Halfspace.solve(builder.build(), Options.defaults().with(Option.METHOD, Method.LOCAL));
  }

  private Trials trials() {
    return new Trials(Task.of((Program) builder.build(), Options.defaults(), Budget.unlimited()));
  }

  /** Kocis and Grossmann's example with nonconvex equalities, whose optimum is 7.667180. */
  private void processDesign() {
    Variable a = builder.real("a", 0, 10);
    Variable b = builder.real("b", 0, 10);
    Variable[] y = {builder.binary("y0"), builder.binary("y1"), builder.binary("y2")};
    builder.require("first", a.squared().plus(y[0]).equalTo(1.25));
    builder.require("second", b.pow(1.5).plus(y[1].times(1.5)).equalTo(3));
    builder.require("third", a.plus(y[0]).atMost(1.6));
    builder.require("fourth", b.times(1.333).plus(y[1]).atMost(3));
    builder.require("logic", y[2].atMost(y[0].plus(y[1])));
    builder.minimize(sum(a.times(2), b.times(3), y[0].times(1.5), y[1].times(2), y[2].times(-0.5)));
  }

  @Test
  void findsTheOptimumOfANonconvexDesignAndClaimsNoProof() {
    processDesign();
    Result result = solve();
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isCloseTo(7.667180, within(1e-5));
    assertThat(result.message()).contains("no proof");
  }

  @Test
  void anExchangeCarriesAlongTheIntegersThatMustFollow() {
    Variable[] size = {builder.binary("small"), builder.binary("medium"), builder.binary("large")};
    Variable flow = builder.real("flow", 0, 10);
    builder.require("one", sum(size).equalTo(1));
    builder.require(
        "fits", flow.squared().atMost(sum(size[0], size[1].times(9), size[2].times(16))));
    builder.minimize(sum(size[1], size[2].times(3), flow.negated()));
    Trials trials = trials();
    assertThat(trials.task.offer(new double[] {1, 0, 0, 1})).isTrue();
    new Exchanges(trials, new Random(0)).run(1e6);
    assertThat(trials.task.upperBound()).isCloseTo(-2, within(1e-5));
  }

  @Test
  void thePenaltyFormFindsThatOptimumAlone() {
    processDesign();
    Trials trials = trials();
    new PenaltyOa(trials).from(trials.first(), false, 3);
    assertThat(trials.task.upperBound()).isCloseTo(7.667180, within(1e-5));
    assertThat(trials.task.lowerBound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aDiveFindsAnAssignmentThatRoundingMisses() {
    int n = 6;
    Variable[] x = new Variable[n * n];
    for (int k = 0; k < x.length; k++) {
      x[k] = builder.binary("x" + k);
    }
    for (int i = 0; i < n; i++) {
      int line = i;
      builder.require("row" + i, sum(n, k -> x[line * n + k]).equalTo(1));
      builder.require("column" + i, sum(n, k -> x[k * n + line]).equalTo(1));
    }
    builder.minimize(sum(x.length, k -> x[k].squared()));
    for (Dive.Rule rule : Dive.Rule.values()) {
      Trials trials = trials();
      new Dive(trials, new Random(0)).from(trials.first(), rule);
      assertThat(trials.task.upperBound()).as("%s", rule).isEqualTo(n);
    }
  }

  @Test
  void multistartLeavesTheFirstValley() {
    Variable x = builder.real("x", 0, 20);
    builder.start(x, 4).minimize(x.times(sin(x)));
    assertThat(solve().objective()).isCloseTo(-17.307608, within(1e-5));
  }

  @Test
  void leavesAStartAtWhichTheViolationIsStationary() {
    Variable x = builder.real("x", -5, 5);
    Variable y = builder.real("y", -5, 5);
    builder.require("circle", x.squared().plus(y.squared()).equalTo(4)).minimize(x.times(y));
    assertThat(solve().objective()).isCloseTo(-2, within(1e-5));
  }

  @Test
  void findingNoPointIsNoProofOfInfeasibility() {
    Variable x = builder.real("x", -9, 9);
    Variable n = builder.integer("n", -9, 9);
    builder.require("reach", sin(x.plus(n)).plus(sin(x.plus(n).plus(3))).atLeast(1));
    assertThat(solve().status()).isEqualTo(Status.UNKNOWN);
  }
}
