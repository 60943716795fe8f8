package dev.halfspace.cuts;

import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TangentsTest {
  private final ProblemBuilder model = new ProblemBuilder("m");

  private Tangents strengthened() {
    Tangents tangents = new Tangents((Program) model.build());
    tangents.useChords();
    tangents.useSwitches(Budget.unlimited());
    return tangents;
  }

  @Test
  void aSwitchedSquareGetsItsPerspectiveCut() {
    Variable x = model.real("x", 0, 10);
    Variable t = model.real("t");
    Variable on = model.binary("on");
    model.require("cost", x.squared().atMost(t)).require("off", x.atMost(on.times(10)));
    double[] point = {1, 1, 0.25};
    // The point is on the parabola, yet its perspective is 1² / 0.25 = 4.
    assertThat(strengthened().separating(point, 0))
        .singleElement()
        .satisfies(cut -> assertThat(cut.violation(point)).isCloseTo(3, within(1e-9)));
  }

  @Test
  void anIntegerIsCutByItsChord() {
    Variable n = model.integer("n", 0, 10);
    model.require("cost", n.squared().atMost(model.real("t")));
    double[] point = {2.5, 6.25};
    assertThat(strengthened().separating(point, 0))
        .singleElement()
        .satisfies(cut -> assertThat(cut.violation(point)).isCloseTo(0.25, within(1e-9)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aPointWithoutAUsableTangentIsStillCutOff(int kind) {
    Variable x = model.real("x", -5, 2000);
    Variable t = model.real("t");
    model.require(
        "row",
        switch (kind) {
          case 0, 1 -> log(x).negated().atMost(t);
          case 2 -> exp(x).atMost(t);
          default -> norm(x, x.times(2)).atMost(t);
        });
    double[] point = {new double[] {0, -3, 1500, 0}[kind], -1};
    List<LinearRow> cuts = strengthened().separating(point, 0);
    assertThat(cuts).hasSize(1);
    assertThat(cuts.get(0).violation(point)).isPositive();
    assertNoneCutsAFeasiblePoint(cuts, new double[] {5, 10}, new Random(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void tiltedCutsKeepEveryFeasiblePoint(long seed) {
    Random random = new Random(seed);
    Variable x = model.real("x", 0, 4);
    Variable u = model.real("u", 0, 4);
    Variable y = model.binary("y");
    Variable z = model.binary("z");
    double off = seed % 3;
    var on = seed % 2 == 0 ? y : y.negated().plus(1);
    model
        .require("up", x.atMost(on.times(4 - off).plus(off)))
        .require("down", x.atLeast(on.times(-off).plus(off)));
    model.require("yield", u.atMost(log(x.plus(1)).times(2).plus(on.negated().plus(1))));
    model.require("cost", exp(x.times(random.nextDouble())).atMost(u.plus(3)));
    model.require(
        "disc", x.minus(1).squared().plus(u.minus(1).squared()).atMost(z.times(100).plus(2)));
    Tangents tangents = strengthened();
    List<LinearRow> cuts = new ArrayList<>();
    double[] reach = {4, 4, 1, 1};
    for (int k = 0; k < 100; k++) {
      cuts.addAll(tangents.separating(sample(reach, random), 0));
    }
    assertThat(cuts).hasSizeGreaterThan(20);
    assertNoneCutsAFeasiblePoint(cuts, reach, random);
  }

  private void assertNoneCutsAFeasiblePoint(List<LinearRow> cuts, double[] reach, Random random) {
    PointCheck check = new PointCheck((Program) model.build(), 0);
    int feasible = 0;
    for (int k = 0; k < 1000; k++) {
      double[] x = sample(reach, random);
      x[0] = k % 2 == 0 ? Math.rint(x[0]) : x[0];
      PointCheck.Verdict verdict = check.check(x);
      if (check.accepts(verdict)) {
        feasible++;
        assertThat(
                cuts.stream()
                    .mapToDouble(cut -> cut.violation(verdict.point()))
                    .max()
                    .orElseThrow())
            .isLessThan(1e-9);
      }
    }
    assertThat(feasible).isGreaterThan(30);
  }

  private static double[] sample(double[] reach, Random random) {
    return Arrays.stream(reach).map(r -> r * random.nextDouble()).toArray();
  }
}
