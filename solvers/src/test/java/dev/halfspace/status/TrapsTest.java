package dev.halfspace.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Solves the tiny models of {@code traps.txt}, each of which invites a false status. */
class TrapsTest {
  @TestFactory
  Stream<DynamicTest> eachTrapGetsItsKnownAnswer() throws IOException {
    try (InputStream table = Objects.requireNonNull(getClass().getResourceAsStream("traps.txt"))) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *", -1))
          .map(cells -> DynamicTest.dynamicTest(cells[0], () -> check(cells)));
    }
  }

  @Test
  void presolveMakesTheSearchOverFreeVariablesFinite() {
    Options options = Options.defaults().with("time_limit", "60");
    check("0.25", "int n; int m; min (2*n-2*m-0.5)^2", options, false);
    check("infeasible", "int n; int m; min n; (n-m-0.5)^2 <= 0.2", options, false);
    check("1", "int n; int m; min n+m; log(n+m) >= -50", options, false);
    check("-3.513905", "x; min x^4-3*x^2+x", options, false);
    check("-1.0316285", "x; y; min 4*x^2-2.1*x^4+x^6/3+x*y-4*y^2+4*y^4", options, true);
  }

  @Test
  void aViolationWithinTheToleranceProvesNoUnboundedness() {
    Options options = Options.defaults().with(Option.THREADS, 1).with("time_limit", "60");
    for (String bounded :
        List.of(
            "x 0 inf; y; z; min 2*x-x*y-x*z-y-z; y^2+z^2 <= 2",
            "bin b; x 0 1; min log(x); x >= 0.25*b; x <= b")) {
      Result result = Halfspace.solve(ModelText.parse(bounded, false), options);
      assertThat(result.status()).as(bounded).isIn(Status.OPTIMAL, Status.FEASIBLE);
    }
  }

  @Test
  void noBoundCutsOffAPointAtWhichAnExponentialIsHuge() {
    checkBound(-1757.6, "int x; int y 0 5; min 2*y^3+0.1*x^3; y*(x+y)-2*exp((x+y)*(x-y)) <= 5");
    checkBound(-13.1299, "x 1 inf; min -abs(log(1+x^2)); 0.1*exp(sqrt(1+x^2))-exp(x) <= 5");
    checkBound(
        -450, "x -50 60; y -50 60; min 2*y*y-y*x; y*x*y <= 5 or log(1+x^2)-0.1*sin(exp(x)) >= 5");
  }

  @Test
  void envelopesOfSmoothedPerspectivesKeepTheOptimum() {
    String columns = "x# 0 110; y# 0 110; bin z#; x# <= 110*z#; y# <= 110*z#; ";
    String disc = "((x#/D)^2-%d*x#/D+(y#/D)^2-%d*y#/D)*D+%d*z# <= 0; ";
    int[][] centres = {{57, 61}, {41, 73}, {59, 46}};
    StringBuilder model = new StringBuilder();
    for (int k = 0; k < centres.length; k++) {
      int p = centres[k][0];
      int q = centres[k][1];
      String term = columns + disc.formatted(2 * p, 2 * q, p * p + q * q - 25);
      model.append(term.replace("D", "(0.999*z#+0.001)").replace("#", "" + k));
    }
    model.append("z0+z1+z2 == 1; min x0+x1+x2");
    Options options =
        Options.defaults().with("method", "lp-nlp").with("convexification", "reduced");
    check("36", model.toString(), options, false);
  }

  private static void checkBound(double valueOfAPoint, String model) {
    Options options = Options.defaults().with(Option.THREADS, 1).with("time_limit", "60");
    Result result = Halfspace.solve(ModelText.parse(model, false), options);
    assertThat(result.status()).as(model).isNotEqualTo(Status.INFEASIBLE);
    assertThat(result.bound() > valueOfAPoint + 1e-3).as("%s: %s", model, result).isFalse();
  }

  private static void check(String[] cells) {
    Options options = Options.defaults().with(Option.THREADS, 1).with("time_limit", "60");
    check(cells[1], cells[3], options.with(Option.METHOD, Method.AUTO), false);
    check(cells[1], cells[3], options.with("method", cells[2]).with(Option.PRESOLVE, false), true);
  }

  private static void check(String answer, String model, Options options, boolean mirrored) {
    Result result = Halfspace.solve(ModelText.parse(model, mirrored), options);
    if (Character.isLetter(answer.charAt(0))) {
      assertThat(result.status()).as("%s", options).hasToString(answer);
      return;
    }
    double expected = Double.parseDouble(answer) * (mirrored ? -1 : 1);
    assertThat(result.status()).as("%s", options).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(expected, within(1e-4 * Math.abs(expected) + 1e-5));
  }
}
