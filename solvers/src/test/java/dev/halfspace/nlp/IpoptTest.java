package dev.halfspace.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.halfspace.NlpEngine;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.OracleException;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.ProblemBuilder;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IpoptTest {
  private static final Options IPOPT = Options.defaults().with(Option.NLP, NlpEngine.IPOPT);

  private static void assumeInstalled() {
    try {
      Ipopt.installed();
    } catch (ModelException missing) {
      abort(missing.getMessage());
    }
  }

  private static NlpResult solve(SwitchedProgram model, Options options) {
    return NlpSolver.of(model.program, options)
        .solve(model.lower, model.upper, model.program.startPoint(), Budget.unlimited());
  }

  @Test
  void agreesWithTheBuiltInSolverFromSeveralThreads() {
    assumeInstalled();
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            seed -> {
              SwitchedProgram model = new SwitchedProgram(seed);
              NlpResult theirs = solve(model, IPOPT);
              NlpResult ours = solve(model, Options.defaults());
              Certificates.verify(
                  model.program, model.lower, model.upper, theirs, "program " + seed);
              assertThat(theirs.status()).isEqualTo(ours.status());
              assertThat(theirs.objective())
                  .isCloseTo(
                      ours.objective(), within(1e-4 * Math.max(1, Math.abs(ours.objective()))));
            });
  }

  @Test
  void anExceptionInACallComesOutAfterIpoptHasReturned() {
    assumeInstalled();
    AtomicInteger calls = new AtomicInteger();
    Oracle failing =
        (x, gradient) -> {
          if (calls.incrementAndGet() > 2) {
            throw new IllegalStateException("the simulator is down");
          }
          gradient[0] = Math.sinh(x[0] - 3);
          return Math.cosh(x[0] - 3);
        };
    ProblemBuilder builder = new ProblemBuilder("failing");
    Program program =
        (Program) builder.minimize(Expressions.smooth(failing, builder.real("x", -9, 9))).build();
    NlpSolver solver = NlpSolver.of(program, IPOPT);
    assertThatThrownBy(
            () ->
                solver.solve(
                    program.lowerBounds(),
                    program.upperBounds(),
                    new double[1],
                    Budget.unlimited()))
        .isInstanceOf(OracleException.class)
        .hasMessageContaining("the simulator is down");
  }

  @Test
  void aMissingLibraryIsNamedWithTheWayToGetOne() {
    assertThatThrownBy(() -> IpoptApi.load("no-such-ipopt"))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("no-such-ipopt", "coinor-libipopt-dev", "nlp=builtin");
  }
}
