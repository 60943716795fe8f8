package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  /** The optimum is 0.25, at n = 2 and x = 1.5; s is zero or at least 3. */
  private static final String MODEL =
      """
      Variables x, z; Integer Variable n; Semicont Variable s; Equations cost, room;
      cost.. z =e= sqr(x - 1.5) + sqr(n - 1.7) + 0.16*sqr(s - 1);
      room.. x + n =l= 9;
      s.lo = 3; s.up = 5; x.lo = 0; n.up = 9;
      Model m /all/; Solve m using minlp minimizing z;
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("a model.gms"), MODEL);
  }

  @Test
  void solvePrintsJsonAndKeepsProgressApart() {
    Outcome outcome =
        Outcome.of(
            "solve", "--assume-convex", model, "--json", "--rel-gap", "1e-6", "--presolve=false");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.text("status")).isEqualTo("optimal");
    assertThat(outcome.number("objective")).isCloseTo(0.25, within(1e-5));
    assertThat(outcome.number("bound")).isCloseTo(0.25, within(1e-5));
    assertThat(outcome.text("variables", "n")).isEqualTo("2");
    assertThat(outcome.number("statistics", "nlp_solves")).isPositive();
    assertThat(outcome.err()).containsPattern("time +incumbent +bound +gap");
  }

  @Test
  void solvePrintsTextForPeople() {
    assertThat(Outcome.of("solve", model).out())
        .startsWith("status     optimal")
        .containsPattern("(?m)^n += 2$");
  }

  @Test
  void noPointIsNullAndStillExitsWithZero() {
    Outcome outcome = Outcome.of("solve", model, "--json", "--time-limit=0");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.text("status")).isEqualTo("unknown");
    assertThat(outcome.text("objective")).isEqualTo("null");
  }

  @Test
  void checkNamesTheRowThatIsNotConvex() throws IOException {
    assertThat(Outcome.of("check", model, "--json").text("convex")).isEqualTo("true");
    assertThat(Outcome.of("check", model).out()).contains("4 (3 continuous, 0 binary, 1 integer)");
    Files.writeString(model, MODEL.replace("x + n =l=", "sin(x) + n =l="));
    Outcome outcome = Outcome.of("check", model, "--json");
    assertThat(outcome.text("convex")).isEqualTo("false");
    assertThat(outcome.text("reason")).contains("room");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "osil"})
  void convertKeepsTheAnswerAndTheNames(String extension) {
    Path copy = folder.resolve("copy." + extension);
    assertThat(Outcome.of("convert", model, copy).status()).isZero();
    Outcome outcome = Outcome.of("solve", copy, "--json");
    assertThat(outcome.number("objective")).isCloseTo(0.25, within(1e-4));
    assertThat(outcome.text("variables", "n")).isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solv M | there is no command 'solv'",
        "solve | FILE",
        "solve M --time-limt 3 | Did you mean --time-limit",
        "solve M --time-limit | --time-limit",
        "solve M --time-limit 1,5 | takes a number from 0, not '1,5'",
        "solve M --method best | takes one of auto,",
        "solve M --data d.json | --data is for .java models",
        "solve M --report no/such/folder/r.html | there is no folder",
        "solve missing.nl | missing.nl: there is no such file.",
        "solve model.lp | ends in .java, .nl, .osil or .gms",
        "convert M out.mps | the name of the file to write ends in",
        "convert M no/such/folder/out.nl | there is no folder",
        "missing -AMPL | missing.nl: there is no such file.",
        "missing -AMPL time_limt=3 | time_limit",
        "bench M | not a folder with .nl files",
      })
  void aWrongCallExitsWithTwo(String call, String message) {
    Object[] arguments =
        List.of(call.split(" ")).stream().map(word -> word.equals("M") ? model : word).toArray();
    Outcome outcome = Outcome.of(arguments);
    outcome.assertRefused(message);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void helpAndVersionAnswer() {
    assertThat(Outcome.of("-v").out()).containsPattern("^Halfspace \\d+\\.\\d+\\.\\d+");
    assertThat(Outcome.of("--help").out()).contains("-AMPL");
    assertThat(Outcome.of("solve", "--help").out()).contains("--rel-gap");
  }

  @Test
  void theReferencePageFollowsFromTheTable() throws IOException {
    Path page = Path.of(System.getProperty("halfspace.root"), "docs", "options.md");
    assertThat(Files.readString(page).replace("\r", ""))
        .as("Replace the table in docs/options.md by what 'halfspace options' prints.")
        .contains(Outcome.of("options").out());
  }

  @Test
  void benchTimesEachModelAndCatchesARefutedClaim() throws IOException {
    Outcome.of("convert", model, folder.resolve("right.nl"));
    Files.copy(folder.resolve("right.nl"), folder.resolve("wrong.nl"));
    Path reference =
        Files.writeString(
            folder.resolve("best.csv"), "note,name,primal\n\"a, b\",right,0.25\n,wrong,0.1\n");
    Outcome outcome = Outcome.of("bench", folder, "--reference", reference, "--time-limit", "60");
    assertThat(outcome.out()).contains("\nright,solved,", "\nwrong,WRONG,");
    assertThat(outcome.err()).contains("2 models: 1 solved, 0 feasible, 0 none, 0 failed, 1 WRONG");
  }
}
