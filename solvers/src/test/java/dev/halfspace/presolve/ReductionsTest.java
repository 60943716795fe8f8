package dev.halfspace.presolve;

import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBigMShrinksToWhatTheBoundsNeed(boolean relaxedWhenOn) {
    ProblemBuilder model = new ProblemBuilder("m");
    Variable x = model.real("x", 0, 4);
    Variable y = model.binary("y");
    model.require(
        "r", x.squared().atMost((relaxedWhenOn ? y : y.negated().plus(1)).times(1000).plus(1)));
    Program tightened = Tightening.of((Program) model.build(), 1e-6).orElseThrow().program();
    assertThat(Math.abs(Affine.partOf(tightened.row(0).body()).weights()[0]))
        .isCloseTo(15, within(1e-6));
    PointCheck check = new PointCheck(tightened, 1e-6);
    int relaxed = relaxedWhenOn ? 1 : 0;
    assertThat(check.accepts(check.check(new double[] {4, relaxed}))).isTrue();
    assertThat(check.accepts(check.check(new double[] {1, 1 - relaxed}))).isTrue();
    assertThat(check.accepts(check.check(new double[] {1.01, 1 - relaxed}))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void oneMForEachOtherTermKeepsTheIntegerPointsAndCutsOffOthers(long seed) {
    Random random = new Random(seed);
    ProblemBuilder model = new ProblemBuilder("m");
    Variable in = model.real("in", 0, 10);
    Variable out = model.real("out", -1, 10);
    Variable[] mode = {model.binary("a"), model.binary("b"), model.binary("c")};
    model.require("one", sum(mode).equalTo(1));
    for (int k = 0; k < mode.length; k++) {
      var excess = out.minus(in.times(0.6 + 0.3 * random.nextDouble()));
      var room = mode[k].negated().plus(1).times(100);
      model
          .require("up" + k, excess.atMost(room.plus(1)))
          .require("down" + k, excess.atLeast(room.negated()));
    }
    Program program = (Program) model.build();
    Program stronger =
        MultipleBigM.strengthen(program, program.lowerBounds(), program.upperBounds());
    PointCheck before = new PointCheck(program, 1e-9);
    PointCheck after = new PointCheck(stronger, 1e-9);
    for (int k = 0; k < 3000; k++) {
      double[] x = {10 * random.nextDouble(), 11 * random.nextDouble() - 1, 0, 0, 0};
      x[2 + k % 3] = 1;
      assertThat(after.accepts(after.check(x))).isEqualTo(before.accepts(before.check(x)));
    }
    double[] fromNothing = {0, 5, 0.3, 0.3, 0.4};
    assertThat(before.check(fromNothing).rowValues()[1]).isLessThan(program.row(1).upper());
    assertThat(Affine.partOf(stronger.row(1).body()).value(fromNothing)).isPositive();
  }

  @Test
  void fixedColumnsGoAndComeBack() {
    ProblemBuilder model = new ProblemBuilder("m");
    Variable n = model.integer("n", 0, 9);
    Variable x = model.real("x", 0, 9);
    model.require("pins", n.times(2).between(5, 7)).minimize(x.minus(n).squared());
    Reformulation step = Tightening.of((Program) model.build(), 1e-6).orElseThrow();
    assertThat(step.program().variableCount()).isEqualTo(1);
    assertThat(step.back().apply(new double[] {2.5})).containsExactly(3, 2.5);
  }

  @Test
  void propagationProvesInfeasibility() {
    ProblemBuilder model = new ProblemBuilder("m");
    model.require("odd", model.integer("n", 0, 9).times(2).between(4.5, 5.5));
    assertThat(Tightening.of((Program) model.build(), 1e-6)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void productsWithABinaryBecomeLinearExactly(long seed) {
    Random random = new Random(seed);
    ProblemBuilder model = new ProblemBuilder("m");
    Variable[] v = {
      model.binary("a"), model.binary("b"), model.binary("c"), model.integer("n", -2, 3)
    };
    double[] w = random.doubles(24, -1, 1).toArray();
    model.minimize(sum(12, k -> v[k / 4].times(v[k % 4]).times(w[k])));
    model.require("r", sum(12, k -> v[k / 4].times(v[k % 4]).times(w[12 + k])).between(-0.5, 0.5));
    Program program = (Program) model.build();
    PointCheck check = new PointCheck(program, 1e-9);
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 48; k++) {
      PointCheck.Verdict verdict =
          check.check(new double[] {k & 1, (k >> 1) & 1, (k >> 2) & 1, (k >> 3) - 2});
      best = check.accepts(verdict) ? Math.min(best, verdict.objective()) : best;
    }
    Program linear = BinaryProducts.linearize(program, 50).orElseThrow();
    assertThat(linear.rows()).allMatch(Row::isLinear);
    Result result = Halfspace.solve(linear);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(best, within(1e-3));
  }
}
