package dev.halfspace.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.halfspace.dsl.Oracle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlackBoxTest {
  private static final Source PLACE = new Source("Plant.java", 7);

  private static double at(BlackBox box, double x) {
    return box.evaluate(new double[] {x}, new double[1]);
  }

  @Test
  void asksOncePerPointAndNeverAtAnUndefinedOne() {
    List<Double> asked = new ArrayList<>();
    Oracle square =
        (x, gradient) -> {
          asked.add(x[0]);
          gradient[0] = 2 * x[0];
          return x[0] * x[0];
        };
    BlackBox box = new BlackBox(square, true, PLACE);
    for (double x : new double[] {3, 3, 0, -0.0, Double.NaN}) {
      at(box, x);
    }
    double[] gradient = {0};
    assertThat(box.evaluate(new double[] {3}, gradient)).isEqualTo(9);
    assertThat(gradient).containsExactly(6);
    assertThat(asked).containsExactly(3.0, 0.0);
  }

  @Test
  void keepsThreadsApartEvenAcrossBoxes() {
    AtomicInteger inside = new AtomicInteger();
    Oracle crowd =
        (x, gradient) -> {
          int present = inside.incrementAndGet();
          LockSupport.parkNanos(20_000);
          inside.decrementAndGet();
          return present;
        };
    assertThat(
            IntStream.range(0, 400)
                .parallel()
                .mapToDouble(k -> at(new BlackBox(crowd, false, PLACE), k)))
        .containsOnly(1.0);
  }

  @Test
  void namesThePlaceAndPointOfAFailure() {
    Oracle broken =
        (x, gradient) -> {
          if (x[0] == 1) {
            throw new IllegalStateException("no steady state");
          }
          gradient[0] = x[0] == 2 ? Double.NaN : 0;
          return Math.sqrt(x[0]);
        };
    BlackBox box = new BlackBox(broken, false, PLACE);
    assertThatExceptionOfType(OracleException.class)
        .isThrownBy(() -> at(box, 1))
        .withMessageContainingAll("Plant.java:7", "no steady state", "(1.0)");
    assertThatExceptionOfType(OracleException.class)
        .isThrownBy(() -> at(box, 2))
        .withMessageContaining("NaN in gradient[0]");
    assertThatExceptionOfType(OracleException.class)
        .isThrownBy(() -> at(box, -1))
        .withMessageContaining("returned NaN at (-1.0)")
        .matches(e -> !e.refutesCuts());
  }

  @Test
  void onlyAConvexOracleMustAgreeWithItsCuts() {
    Oracle sine =
        (x, gradient) -> {
          gradient[0] = Math.cos(x[0]);
          return Math.sin(x[0]);
        };
    BlackBox smooth = new BlackBox(sine, false, PLACE);
    BlackBox convex = new BlackBox(sine, true, PLACE);
    assertThat(at(smooth, 0) + at(convex, 0)).isZero();
    assertThat(at(smooth, 2)).isEqualTo(Math.sin(2));
    assertThatExceptionOfType(OracleException.class)
        .isThrownBy(() -> at(convex, 2))
        .withMessageContaining("contradicts its own cuts")
        .matches(OracleException::refutesCuts);
  }
}
