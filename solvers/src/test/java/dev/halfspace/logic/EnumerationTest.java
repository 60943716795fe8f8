package dev.halfspace.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.reformulate.Lowering;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random nested models, minimised and maximised, against the enumeration of their choices. */
class EnumerationTest {
  private static final Options OPTIONS = Options.defaults().with(Option.THREADS, 1);

  private static List<Options> ways() {
    List<Options> ways = new ArrayList<>(List.of(OPTIONS.with(Option.METHOD, Method.LOA)));
    for (Disjunctions how : Disjunctions.values()) {
      ways.add(OPTIONS.with(Option.DISJUNCTIONS, how));
    }
    return ways;
  }

  private static void assertOptimum(Program program, Options options, double optimum, int seed) {
    Result result = Halfspace.solve(program, options);
    String label =
        "seed "
            + seed
            + ", "
            + options.get(Option.METHOD)
            + ", "
            + options.get(Option.DISJUNCTIONS);
    assertThat(result.status())
        .as(label)
        .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
    if (!Double.isNaN(optimum)) {
      assertThat(result.objective())
          .as(label)
          .isCloseTo(optimum, within(2e-4 * (1 + Math.abs(optimum))));
    }
  }

  @Test
  void convexTerms() {
    // With its default settings, SCIP gives false proofs on the masters of the last seeds.
    for (int seed :
        IntStream.concat(IntStream.range(0, 24), IntStream.of(66, 70, 103, 106, 108, 283))
            .toArray()) {
      RandomConvexModel model = new RandomConvexModel(seed, seed < 20 || seed == 283);
      double sign = model.program.objective().sign();
      double best = Double.NaN;
      for (Program choice : model.choices()) {
        Result result = Halfspace.solve(choice, OPTIONS);
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        best =
            !result.hasSolution() || sign * best < sign * result.objective()
                ? best
                : result.objective();
      }
      for (Options way : ways()) {
        assertOptimum(model.program, way, best, seed);
      }
    }
  }

  @Test
  void logicAndKinks() {
    for (int seed = 0; seed < 30; seed++) {
      RandomDiscreteModel model = new RandomDiscreteModel(seed, false);
      for (Options way : ways()) {
        assertOptimum(model.program, way, model.optimum(), seed);
      }
    }
  }

  @Test
  void kinksInsideFunctionsThatMayBeUndefined() {
    for (int seed = 0; seed < 40; seed++) {
      RandomDiscreteModel model = new RandomDiscreteModel(seed, true);
      Disjunctions how = List.of(Disjunctions.values()).get(seed % Disjunctions.values().length);
      assertOptimum(model.program, OPTIONS.with(Option.DISJUNCTIONS, how), model.optimum(), seed);
    }
  }

  /** Returns the minimised relaxation's optimum. */
  private static double rootBound(Program program, Disjunctions how) {
    Draft relaxed = Lowering.lower(program, how).program().draft();
    relaxed
        .columns()
        .replaceAll(column -> Column.continuous(column.name(), column.lower(), column.upper()));
    Result result = Halfspace.solve(relaxed.build(), OPTIONS);
    assertThat(result.status()).as(how.name()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return result.hasSolution()
        ? program.objective().sign() * result.objective()
        : Double.MAX_VALUE;
  }

  @Test
  void theHullIsNeverWeakerThanBigMAndTheConicHullEqualsIt() {
    int stronger = 0;
    for (int seed = 0; seed < 40; seed++) {
      Program program = new RandomConvexModel(seed).program;
      double hull = rootBound(program, Disjunctions.HULL);
      double tolerance = 2e-3 * (1 + Math.abs(hull));
      double bigM = rootBound(program, Disjunctions.BIG_M);
      assertThat(bigM - hull).as("seed " + seed).isLessThanOrEqualTo(tolerance);
      assertThat(rootBound(program, Disjunctions.CONIC_BIG_M) - hull)
          .as("seed " + seed)
          .isLessThanOrEqualTo(tolerance);
      assertThat(rootBound(program, Disjunctions.CONIC_HULL))
          .as("seed " + seed)
          .isCloseTo(hull, within(tolerance));
      stronger += hull > bigM + tolerance ? 1 : 0;
    }
    assertThat(stronger).isGreaterThan(5);
  }
}
