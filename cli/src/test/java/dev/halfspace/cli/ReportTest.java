package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.Explanation;
import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.RowValue;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String NAME = "<script>alert(1)</script>&amp;";
  private static final String ESCAPED = "&lt;script&gt;alert(1)&lt;/script&gt;&amp;amp;";

  private static final List<RowValue> ROWS =
      List.of(new RowValue("floor" + NAME, 3, 0, 0, 6), new RowValue("loose", 3, 5, 0, 0));

  private final ProblemBuilder builder = new ProblemBuilder("test");
  private final Variable x = builder.real("x" + NAME, 0, 10);

  private String page(@Nullable Explanation explanation) {
    Result result = Halfspace.solve(builder.build());
    return Report.of(NAME, Answer.of(result, List.of()), ROWS, result.terms(), explanation);
  }

  @Test
  void showsTheAnswerWithNamesAsText() {
    builder
        .minimize(x.squared())
        .require("floor" + NAME, x.atLeast(3))
        .require("loose", x.atMost(8));
    assertThat(page(null))
        .contains("floor" + ESCAPED + "</td><td>3</td><td>6</td>")
        .contains("<svg", "<meter", "x" + ESCAPED)
        .doesNotContain("<script", "loose", "NaN", "http:", "https:");
  }

  @Test
  void showsAConflict() {
    builder.require(NAME, x.atLeast(11));
    assertThat(page(Explanation.of(builder.build())))
        .contains(ESCAPED + ": infeasible", "x" + ESCAPED + " &lt;= 10")
        .doesNotContain("<script", "<svg", "NaN");
  }
}
