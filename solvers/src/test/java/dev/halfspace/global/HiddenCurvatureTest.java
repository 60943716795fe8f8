package dev.halfspace.global;

import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenCurvatureTest {
  private final Random random = new Random(1);

  private static HiddenCurvature area(double shift, double exponent) {
    ProblemBuilder builder = new ProblemBuilder("exchanger");
    Variable hot = builder.real("hot", 1, 50);
    Variable cold = builder.real("cold", 1, 50);
    Expression mean = hot.times(cold).times(hot.plus(cold)).plus(shift).pow(exponent);
    builder.minimize(builder.real("duty", 1, 2).dividedBy(mean));
    return new HiddenCurvature((Program) builder.build());
  }

  private double[] point() {
    return new double[] {Math.pow(50, random.nextDouble()), Math.pow(50, random.nextDouble()), 1};
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3333, 1.2", "1e-6, 0.3333, 1.2", "0.5, 0.25, 1.2", "0, -1, 0"})
  void tangentsCutOffTheConvexSideAndNoTruePoint(double shift, double exponent, double error) {
    HiddenCurvature parts = area(shift, exponent);
    for (int trial = 0; trial < 50; trial++) {
      double[] wrong = parts.completed(new double[] {1 + trial / 10.0, 5 - trial / 20.0, 1});
      wrong[3] *= error;
      List<LinearRow> cuts = parts.cuts(wrong);
      assertThat(cuts).hasSize(1);
      assertThat(cuts.get(0).violation(wrong)).isPositive();
      for (int sample = 0; sample < 50; sample++) {
        assertThat(cuts.get(0).violation(parts.completed(point()))).isLessThan(1e-9);
      }
    }
  }

  @Test
  void aCurveThatBendsBothWaysGetsNoColumn() {
    assertThat(area(0, 0.5).program().variableCount()).isEqualTo(3);
  }
}
