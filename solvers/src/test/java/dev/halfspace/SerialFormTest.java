package dev.halfspace;

import static dev.halfspace.problem.Expressions.convex;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.piecewise;
import static dev.halfspace.problem.Expressions.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.dsl.Oracle;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.junit.jupiter.api.Test;

class SerialFormTest {
  private record Distance(double centre) implements Oracle, Serializable {
    @Override
    public double evaluate(double[] x, double[] gradient) {
      gradient[0] = Math.signum(x[0] - centre);
      return Math.abs(x[0] - centre);
    }
  }

  private static Problem withEveryPart() {
    ProblemBuilder model = new ProblemBuilder("parts");
    Variable x = model.real("x", 0, 4);
    Variable y = model.real("y", 0, 4);
    Variable n = model.integer("n", 0, 3);
    model
        .require("cap", x.plus(y).plus(n).atMost(4.5))
        .require("apart", x.atMost(1).or(x.atLeast(3)));
    model.sos1("either", x, y);
    Expression tariff = piecewise(x, new double[] {0, 2, 4}, new double[] {0, 1, 9});
    return model.maximize(tariff.plus(n).minus(exp(y))).build();
  }

  private static Problem around(Oracle oracle) {
    ProblemBuilder model = new ProblemBuilder("oracle");
    return model.minimize(convex(oracle, model.integer("n", 0, 9))).build();
  }

  private static <T> T copy(T value, Class<T> type) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void aProblemOptionsAndAResultSurviveTheTrip() throws Exception {
    Problem problem = copy(withEveryPart(), Problem.class);
    Options options =
        copy(
            Options.defaults().with("method", "oa").withListener(new Listener() {}), Options.class);
    assertWhole(problem, options, copy(Halfspace.solve(problem, options), Result.class));
  }

  /** The file holds what {@link #withEveryPart} gave in format 1. It is never written again. */
  @Test
  void whatFormatOneStoredStillOpens() throws Exception {
    try (InputStream file = getClass().getResourceAsStream("format-1.ser");
        ObjectInputStream in = new ObjectInputStream(file)) {
      assertWhole((Problem) in.readObject(), (Options) in.readObject(), (Result) in.readObject());
    }
  }

  private static void assertWhole(Problem problem, Options options, Result result) {
    assertThat(problem.toAlgebra()).isEqualTo(withEveryPart().toAlgebra());
    assertThat(options.get(Option.METHOD)).isEqualTo(Method.OA);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(8, within(1e-4));
    assertThat(result.value("x")).isCloseTo(4, within(1e-4));
    assertThat(result.row("cap").slack()).isCloseTo(0.5, within(1e-4));
    assertThat(result.term("apart")).isEqualTo(1);
    assertThat(result.statistics().history()).isNotEmpty();
  }

  @Test
  void anOracleTravelsOnlyIfItIsSerialisable() throws Exception {
    assertThat(Halfspace.solve(copy(around(new Distance(6.2)), Problem.class)).value("n"))
        .isEqualTo(6);
    assertThatThrownBy(() -> copy(around((x, gradient) -> 0), Problem.class))
        .isInstanceOf(NotSerializableException.class);
  }

  @Test
  void aDeepGraphNeedsNoDeepStack() throws Exception {
    ProblemBuilder model = new ProblemBuilder("deep");
    Expression chain = model.real("x");
    for (int k = 0; k < 50_000; k++) {
      chain = sin(chain);
    }
    Problem problem = model.minimize(chain).build();
    assertThat(copy(problem, Problem.class).equals(problem)).isTrue();
  }
}
