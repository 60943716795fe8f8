package dev.halfspace.samples.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Regularizer;
import dev.halfspace.Result;
import dev.halfspace.Status;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
  private static final Options PUBLISHED =
      Options.defaults().with(Option.PRESOLVE, false).with(Option.RELAX_FIRST, false);
  private static final Options OA = PUBLISHED.with(Option.METHOD, Method.OA);
  private static final Options ROA = PUBLISHED.with(Option.METHOD, Method.ROA);

  private static long iterations(Object model, Options options, double optimum) {
    Result result = Halfspace.solve(model, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-5));
    return result.statistics().iterations();
  }

  @Test
  void eachNormBeatsOuterApproximationOnTheRegularizationExample() {
    RegularizationExample model = new RegularizationExample();
    long plain = iterations(model, OA, 0.434028);
    assertThat(model.y).isEqualTo(10);
    for (Regularizer norm : List.of(Regularizer.L1, Regularizer.L2, Regularizer.LINF)) {
      Options options = ROA.with(Option.REGULARIZER, norm);
      assertThat(iterations(new RegularizationExample(), options, 0.434028)).isLessThan(plain);
    }
  }

  @Test
  void quadraticOaBeatsOuterApproximationOnTheLevelExample() {
    LevelExample model = new LevelExample();
    long plain = iterations(model, OA, -56.981172);
    assertThat(model.x).isCloseTo(7.663529, within(1e-5));
    Options quadratic = ROA.with(Option.REGULARIZER, Regularizer.LAGRANGIAN_QUADRATIC);
    assertThat(iterations(new LevelExample(), quadratic, -56.981172)).isLessThan(plain);
  }

  @Test
  void theThreeDiscsMeetBestAtTwo() {
    ThreeDiscs model = new ThreeDiscs();
    iterations(model, OA, -3 * Math.sqrt(21) - 2);
    assertThat(model.y).isEqualTo(2);
  }

  @Test
  void quadraticCutsKeepTheOptimumOfTheirExample() {
    QuadraticCutExample model = new QuadraticCutExample();
    Options exact = OA.with("cuts", "quadratic").with(Option.REL_GAP, 1e-6);
    iterations(model, exact, 3.00065536);
    assertThat(model.y).isEqualTo(6);
  }

  @Test
  void theLevelMethodAgreesWithCuttingPlanesOnTheNonsmoothFamilies() {
    List<Supplier<Object>> families =
        List.of(
            () -> new MaxQuad(4, 1),
            () -> new FarthestCenter(4, 1),
            () -> new TwoStagePlan(1, 20, 1));
    for (Supplier<Object> family : families) {
      Result level = Halfspace.solve(family.get());
      Result planes = Halfspace.solve(family.get(), PUBLISHED.with(Option.METHOD, Method.ECP));
      assertThat(List.of(level.status(), planes.status())).containsOnly(Status.OPTIMAL);
      assertThat(level.objective())
          .isCloseTo(planes.objective(), within(2e-4 * planes.objective()));
    }
  }

  @Test
  void theCommandPrintsATableOrSaysWhatItNeeds() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(text, true, UTF_8);
    assertThat(Reproduce.run(List.of("examples", "iteration_limit=1"), out, out)).isZero();
    assertThat(Reproduce.run(List.of("bundle"), out, out)).isEqualTo(2);
    assertThat(text.toString(UTF_8)).contains("| LevelExample | 1* |", "needs a folder");
  }
}
