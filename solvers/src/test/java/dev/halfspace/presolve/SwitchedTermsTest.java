package dev.halfspace.presolve;

import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.sqrt;
import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwitchedTermsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void switchedConvexTermsBecomeConvexAndKeepTheOptimum(long seed) {
    double[] w = new Random(seed).doubles(8, 0.2, 2).toArray();
    ProblemBuilder model = new ProblemBuilder("m");
    Variable a = model.binary("a");
    Variable b = model.binary("b");
    Variable x = model.real("x", 0.5, 4);
    model.minimize(
        sum(
            a.times(x.minus(w[0]).squared().minus(w[1])),
            b.negated().plus(1).times(w[2]).dividedBy(x),
            a.times(b).times(exp(x.times(w[3] / 4))),
            b.times(log(x)).times(-w[4]),
            x.times(w[5] / 4)));
    model.require("r", b.times(sqrt(x)).plus(a.times(w[6])).atLeast(w[7] / 2));
    Program program = (Program) model.build();
    assertThat(Convexity.of(program, false).isConvex()).isFalse();

    PointCheck check = new PointCheck(program, 0);
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 4 * 3501; k++) {
      var verdict = check.check(new double[] {k & 1, (k >> 1) & 1, 0.5 + 1e-3 * (k >> 2)});
      best = check.accepts(verdict) ? Math.min(best, verdict.objective()) : best;
    }
    Program rewritten = SwitchedTerms.rewrite(program, 50).orElseThrow();
    assertThat(Convexity.of(rewritten, false).isConvex()).isTrue();
    for (Program each : new Program[] {rewritten, program}) {
      Result result = Halfspace.solve(each);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).isCloseTo(best, within(2e-3));
    }
  }

  @Test
  void aFunctionWithoutBoundsStaysAsItIs() {
    ProblemBuilder model = new ProblemBuilder("m");
    model.minimize(model.binary("on").times(exp(model.real("x", 0, Double.POSITIVE_INFINITY))));
    assertThat(SwitchedTerms.rewrite((Program) model.build(), 50)).isEmpty();
  }
}
