package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintoutTest {
  @TempDir Path folder;

  private Path infeasible() throws IOException {
    return Files.writeString(
        folder.resolve("m.gms"),
        "Variable x; Equation need;\nneed.. x =g= 3; x.up = 2; Model m /all/; Solve m using lp min x;");
  }

  @Test
  void causesAreObjectsWithTheirPlaces() throws IOException {
    Outcome outcome = Outcome.of("solve", infeasible(), "--json");
    assertThat(outcome.text("stop")).isEqualTo("finished");
    assertThat(outcome.out().replace('"', '\''))
        .contains("[{'kind': 'constraint', 'name': 'need', 'description': 'need: x >= 3', 'file': ")
        .contains(
            "m.gms', 'line': 2}, {'kind': 'upper_bound', 'name': 'x', 'description': 'x <= 2'}]");
  }

  @Test
  void aLimitIsNamed() throws IOException {
    assertThat(Outcome.of("solve", infeasible(), "--json", "--time-limit=0").text("stop"))
        .isEqualTo("time_limit");
  }
}
