package dev.halfspace.samples.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The steps of {@code docs/from-code.md}. */
class BoilersTest {
  private final Boilers model = new Boilers();

  private static void assertOptimum(Object model, double objective) {
    Result result = Halfspace.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(objective, within(1e-3));
  }

  @Test
  void solvesAgainWithNewData() {
    assertOptimum(model, 46);
    assertThat(model.on).containsExactly(true, false);
    model.demand = 10;
    assertOptimum(model, 100);
    assertThat(model.steam).containsExactly(new double[] {5, 5}, within(1e-3));
  }

  @Test
  void fixesAndFreesVariables() {
    Scenario scenario = Scenario.of(model).fix("on", true);
    assertOptimum(scenario, 68);
    assertThat(model.steam[1]).isCloseTo(3, within(1e-3));
    assertOptimum(scenario.free("on[0]").fix("steam[0]", 0), 76);
    assertOptimum(scenario.free("steam").fix("on"), 76);
    assertOptimum(scenario.free("on"), 46);
  }

  @Test
  void switchesConstraintsOffAndOn() {
    Scenario scenario = Scenario.of(model).disable("capacity");
    assertOptimum(scenario, 18);
    assertOptimum(scenario.enable("capacity[0]"), 28);
    assertOptimum(scenario.enable("capacity"), 46);
  }

  @Test
  void readsRowsByName() {
    Result result = Halfspace.solve(model);
    assertThat(result.row("supply").value()).isCloseTo(6, within(1e-6));
    assertThat(result.row("supply").dual()).isCloseTo(12, within(1e-3));
    assertThat(result.row("capacity[0]").slack()).isCloseTo(2, within(1e-4));
  }

  @Test
  void aSolveWithoutAPointAndASnapshotLeaveTheFieldsAlone() {
    model.steam[0] = 1.5;
    assertThat(Halfspace.solve(Scenario.of(model).fix("on", false)).status())
        .isEqualTo(Status.INFEASIBLE);
    assertOptimum(Problem.of(model), 46);
    assertThat(model.steam).containsExactly(1.5, 0);
  }

  @Test
  void refusesWhatCannotBeMeant() {
    assertThatThrownBy(() -> Problem.of(Scenario.of(model).fix("stea", 1)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("no variable named 'stea'");
    assertThatThrownBy(() -> Problem.of(Scenario.of(model).disable("capacity[2]")))
        .hasMessageContaining("no constraint named 'capacity[2]'");
    assertThatThrownBy(() -> Problem.of(Scenario.of(model).fix("on[0]", 0.5)))
        .hasMessage("'on[0]' cannot be fixed at 0.5: it is an integer from 0 to 1.");
  }

  @Test
  void printsTheAlgebraThatTheDocsShow() throws Exception {
    Path page = Path.of(System.getProperty("halfspace.root"), "docs", "from-code.md");
    assertThat(Files.readString(page))
        .contains("```text\n" + Problem.of(model).toAlgebra() + "```");
  }
}
