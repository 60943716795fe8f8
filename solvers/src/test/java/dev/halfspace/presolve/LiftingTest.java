package dev.halfspace.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.cuts.Tangents;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiftingTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyCurvedRowEndsInFewColumns(Shape shape) {
    Program master = Lifting.of(shape.program(1), Budget.unlimited()).master();
    assertThat(master.rows().stream().filter(row -> !row.isLinear()).map(Row::body))
        .hasSizeGreaterThan(2)
        .allSatisfy(body -> assertThat(Tape.of(body).columns().length).isLessThanOrEqualTo(4));
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theLiftedProgramAndItsCutsKeepExactlyTheFeasiblePoints(Shape shape) {
    Program program = shape.program(2);
    Formulation lifted = Lifting.of(program, Budget.unlimited());
    Tangents tangents = new Tangents(lifted.master());
    tangents.useChords();
    Random random = new Random(3);
    List<LinearRow> cuts = new ArrayList<>();
    for (int k = 0; k < 30; k++) {
      cuts.addAll(tangents.separating(sample(lifted.master(), random), 0));
    }
    assertThat(cuts).isNotEmpty();
    PointCheck original = new PointCheck(program, 1e-9);
    PointCheck master = new PointCheck(lifted.master(), 1e-9);
    int feasible = 0;
    for (int k = 0; k < 300; k++) {
      PointCheck.Verdict verdict = original.check(sample(program, random));
      double[] x = lifted.extend(verdict.point());
      assertThat(master.accepts(master.check(x))).isEqualTo(original.accepts(verdict));
      if (original.accepts(verdict)) {
        feasible++;
        assertThat(cuts.stream().mapToDouble(cut -> cut.violation(x)).max().orElseThrow())
            .isLessThan(1e-8);
      }
    }
    assertThat(feasible).isBetween(10, 290);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theOptimumIsThatOfBranchAndBoundOnTheProgramAsWritten(Shape shape) {
    Options plain =
        Options.defaults().with(Option.METHOD, Method.NLP_BB).with(Option.PRESOLVE, false);
    for (long seed = 0; seed < 3; seed++) {
      Result expected = Halfspace.solve(shape.program(seed), plain);
      Result result =
          Halfspace.solve(
              shape.program(seed), Options.defaults().with(Option.METHOD, Method.LP_NLP));
      assertThat(List.of(expected.status(), result.status())).containsOnly(Status.OPTIMAL);
      assertThat(result.objective()).isCloseTo(expected.objective(), within(2e-3));
    }
  }

  private static double[] sample(Program program, Random random) {
    return program.columns().stream()
        .mapToDouble(c -> c.lower() + random.nextDouble() * Math.min(50, c.upper() - c.lower()))
        .toArray();
  }
}
