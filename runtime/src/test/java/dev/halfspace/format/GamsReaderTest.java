package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamsReaderTest {
  @TempDir Path folder;

  private double atTwoAndThree(String expression) {
    String text =
        "Variables x, y; Equation e; e.. "
            + expression
            + " =e= 0; Model m /e/; Solve m min x using nlp;";
    Program program = Examples.read(folder, "gms", text);
    return Examples.values(program, 2, 3)[0] - program.row(0).lower();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x**2 | -4",
        "x**y**2 | 64",
        "12/x/y - x - y | -3",
        "x**(-1)*y | 1.5",
        "x*-y + 1e1 | 4",
        "POWER(x - y, 3) + sqr(y) | 8",
        "max(x, y, 2.5) * min(x, abs(-y)) | 6",
        "log2(8*x) + log10(50*x) | 6",
        "signpower(x - 2*y, 2) | -16",
        "edist(y, 2*x) | 5",
        "arctan(x - 1)*4/pi | 1",
      })
  void expressionsMeanWhatGamsSays(String expression, double value) {
    assertThat(atTwoAndThree(expression)).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x0*x1 | x0*x9 | m.gms:7: 'x9' is not a declared variable.",
        "log( | errorf( | the function 'errorf' is not supported",
        "log(x0) | log(x0, 2) | log cannot have 2 arguments",
        "x0*x1 | x0*(x1,x2) | a comma stands outside",
        "x0*x1 | x0*x1) | never opened",
        "$offlisting | $include other.gms | the directive '$include other.gms' is not supported",
        "m.limrow=0 | Set i / 1*3 / | 'Set' starts no statement of a scalar model",
        "c0,c1 | c0,c1,c9 | 'c9' is never defined",
        "x0.up | x0.upp | no attribute 'upp'",
      })
  void namesTheFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> Examples.read(folder, "gms", Examples.GMS.replace(right, wrong)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void typesGiveTheBoundsThatAreNotAssigned() {
    String text =
        """
        $ontext
        Solve nothing;
        $offtext
        Positive Variable p; Negative Variable n; Integer Variable i; Semicont Variable s;
        s.up = 4; p.fx = 2; Equation e; e.. p =n= 0; Model m /all/; Solve m using %s minimizing p;
        """;
    Program program = Examples.read(folder, "gms", text.formatted("minlp"));
    assertThat(program.lowerBounds()).containsExactly(2, Double.NEGATIVE_INFINITY, 0, 0);
    assertThat(program.upperBounds()).containsExactly(2, 0, Double.POSITIVE_INFINITY, 4);
    assertThat(program.integerColumns()).containsExactly(2);
    assertThat(program.clauses()).hasSize(1);
    assertThat(Examples.read(folder, "gms", text.formatted("rminlp")).integerColumns()).isEmpty();
  }

  @Test
  void readsLongSumsAndDeepBrackets() {
    assertThat(atTwoAndThree("x + ".repeat(30_000) + "y")).isEqualTo(60_003);
    assertThat(atTwoAndThree("(x - ".repeat(30_000) + "y" + ")".repeat(30_000))).isEqualTo(3);
  }
}
