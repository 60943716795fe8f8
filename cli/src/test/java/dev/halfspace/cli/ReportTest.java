package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Explanation;
import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String NAME = "<script>alert(1)</script>&amp;";
  private static final String ESCAPED = "&lt;script&gt;alert(1)&lt;/script&gt;&amp;amp;";

  private final ProblemBuilder builder = new ProblemBuilder("test");
  private final Variable x = builder.real("x" + NAME, 0, 10);

  private String page(@Nullable Explanation explanation) {
    Result result = Halfspace.solve(builder.build());
    return Report.of(NAME, Answer.of(result, result.rows()), result.terms(), explanation);
  }

  @Test
  void showsTheAnswerWithNamesAsText() {
    builder
        .minimize(x.squared())
        .require("floor" + NAME, x.atLeast(3))
        .require("loose", x.atMost(8));
    assertThat(page(null))
        .contains("floor" + ESCAPED, "<svg", "<meter", "x" + ESCAPED)
        .doesNotContain("<script", "loose", "NaN", "http:", "https:");
  }

  @ParameterizedTest
  @CsvSource({"min, 1", "max, -1"})
  void theCommandShowsTheDualsWithTheIntegersFixed(String sense, int sign, @TempDir Path folder)
      throws IOException {
    // At the optimum n = 1 and x = 2, so one more unit of demand costs 2x.
    Path model =
        Files.writeString(
            folder.resolve("m.gms"),
            """
        Variables x, z; Integer Variable n; Equations cost, demand, loose;
        cost.. z =e= %s * (sqr(x) + 4 * n); demand.. x + n =g= 3; loose.. x - n =l= 9;
        Model m /all/; Solve m using minlp %s z;
        """
                .formatted(sign, sense));
    Path page = folder.resolve("m.html");
    assertThat(Outcome.of("solve", model, "--report", page).status()).isZero();
    Matcher row =
        Pattern.compile("demand</td><td>[^<]*</td><td>([^<]*)").matcher(Files.readString(page));
    assertThat(row.find()).isTrue();
    assertThat(Double.parseDouble(row.group(1))).isCloseTo(4 * sign, within(1e-4));
    assertThat(page).content().doesNotContain("loose");
  }

  @Test
  void showsAConflict() {
    builder.require(NAME, x.atLeast(11));
    assertThat(page(Explanation.of(builder.build())))
        .contains(ESCAPED + ": infeasible", "x" + ESCAPED + " &lt;= 10")
        .doesNotContain("<script", "<svg", "NaN");
  }

  @Test
  void neverTakesAModelsPlace(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("m.gms"), "precious");
    Outcome.of("solve", "--presolve", "0", "--report", model, model).assertRefused("ends in .html");
    assertThat(model).hasContent("precious");
  }
}
