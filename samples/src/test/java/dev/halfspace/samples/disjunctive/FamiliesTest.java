package dev.halfspace.samples.disjunctive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.problem.Disjunctions;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Small members of each family, on whose optimum all reformulations and {@code loa} must agree. */
class FamiliesTest {
  private static double agreedOptimum(Supplier<Object> model) {
    Options options = Options.defaults().with(Option.THREADS, 1);
    Result reference = Halfspace.solve(model.get(), options.with(Option.METHOD, Method.LOA));
    assertThat(reference.status()).isEqualTo(Status.OPTIMAL);
    for (Disjunctions how : Disjunctions.values()) {
      Result result = Halfspace.solve(model.get(), options.with(Option.DISJUNCTIONS, how));
      assertThat(result.status()).as(how + ": " + result).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective())
          .as(how.name())
          .isCloseTo(reference.objective(), within(2e-4 * Math.abs(reference.objective())));
    }
    return reference.objective();
  }

  @Test
  void twoRectanglesTouchAlongTheirShorterDistance() {
    ConstrainedLayout layout = new ConstrainedLayout(2, 2, 1);
    double apart =
        Math.min(layout.length[0] + layout.length[1], layout.height[0] + layout.height[1]) / 2;
    assertThat(agreedOptimum(() -> new ConstrainedLayout(2, 2, 1)))
        .isCloseTo(layout.traffic[1][0] * apart, within(1e-2));
  }

  @Test
  void twoMeansAreTheBestOfAllPartitions() {
    double[][] points = new KMeans(2, 6, 2, 1).points;
    double best = Double.POSITIVE_INFINITY;
    for (int subset = 1; subset < 32; subset++) {
      best = Math.min(best, scatter(points, subset) + scatter(points, 63 - subset));
    }
    assertThat(agreedOptimum(() -> new KMeans(2, 6, 2, 1))).isCloseTo(best, within(1e-4));
  }

  private static double scatter(double[][] points, int subset) {
    double total = 0;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        boolean both = ((subset >> i) & (subset >> j) & 1) == 1;
        total +=
            both
                ? Math.pow(Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]), 2)
                : 0;
      }
    }
    return total / Integer.bitCount(subset);
  }

  @Test
  void processNetwork() {
    assertThat(agreedOptimum(() -> new ProcessNetwork(3, 3, 1))).isCloseTo(11.754, within(1e-2));
  }

  @Test
  void logisticClustering() {
    assertThat(agreedOptimum(() -> new LogisticClustering(6, 2, 1)))
        .isCloseTo(1.2674, within(1e-3));
  }

  @Test
  void randomQuadratic() {
    assertThat(agreedOptimum(() -> new RandomQuadratic(2, 3, 2, 1)))
        .isCloseTo(-1359.7, within(1.0));
  }

  @Test
  void randomExponential() {
    assertThat(agreedOptimum(() -> new RandomExponential(2, 3, 2, 1)))
        .isCloseTo(4.654, within(1e-2));
  }
}
