package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplCallTest {
  @TempDir Path folder;

  /** Writes a model of one free variable x, with one row on x, as Pyomo would. */
  private Path stub(String objective, String range) throws IOException {
    String text =
        "g3 1 1 0;1 1 1 0 0;0 1;0 0;0 1 0;0 0 0 1;0 0 0 0 0;1 1;0 0;0 0 0 0 0;C0;n0;O0 %s;r;%s;b;3;k0;J0 1;0 1;G0 1;0 0;";
    Files.writeString(
        folder.resolve("tmp.pyomo.nl"), text.formatted(objective, range).replace(';', '\n'));
    return folder.resolve("tmp.pyomo");
  }

  private List<String> answer() throws IOException {
    return Files.readAllLines(folder.resolve("tmp.pyomo.sol"));
  }

  @ParameterizedTest
  @CsvSource({
    "0;o5;v0;n2, 2 3, 3, 6",
    "0;o5;v0;n2, 1 -3, -3, -6",
    "1;o16;o5;v0;n2, 2 3, 3, -6",
    "0;o5;v0;n2, 4 2, 2, 4",
    "0;o2;n2;v0, 2 1, 1, 2"
  })
  void aDualIsTheObjectivesSlopeInTheBound(String objective, String range, double x, double dual)
      throws IOException {
    assertThat(Outcome.of(stub(objective, range), "-AMPL").status()).isZero();
    List<String> lines = answer();
    assertThat(lines.get(0)).containsPattern("optimal; objective \\S+; bound=\\S+$");
    int options = lines.indexOf("Options");
    assertThat(lines.subList(options - 1, options + 9))
        .containsExactly("", "Options", "3", "1", "1", "0", "1", "1", "1", "1");
    assertThat(Double.parseDouble(lines.get(options + 9))).isCloseTo(dual, within(1e-4));
    assertThat(Double.parseDouble(lines.get(options + 10))).isCloseTo(x, within(1e-4));
    assertThat(lines.subList(options + 11, lines.size())).containsExactly("objno 0 0");
  }

  @ParameterizedTest
  @CsvSource({
    "0;o5;v0;n2, 0 2 1, seed=0, 200",
    "0;v0, 1 1, seed=0, 300",
    "0;o5;v0;n2, 2 3, time_limit=0, 400",
    "0;o41;v0, 2 3, method=local, 100"
  })
  void eachStatusHasItsCode(String objective, String range, String keyword, int code)
      throws IOException {
    assertThat(Outcome.of(stub(objective, range) + ".nl", "-AMPL", keyword).status()).isZero();
    assertThat(answer()).endsWith("objno 0 " + code);
  }

  @Test
  void aModelWithIntegersHasDualsToo() throws IOException {
    ProblemBuilder builder = new ProblemBuilder("mixed");
    Variable x = builder.real("x");
    Variable n = builder.integer("n", 0, 5);
    builder.minimize(x.squared().plus(n.times(4))).require("demand", x.plus(n).atLeast(3));
    builder.build().write(folder.resolve("tmp.pyomo.nl"));
    assertThat(Outcome.of(folder.resolve("tmp.pyomo"), "-AMPL").status()).isZero();
    List<String> lines = answer();
    assertThat(Double.parseDouble(lines.get(lines.indexOf("Options") + 9)))
        .isCloseTo(4, within(1e-4));
    assertThat(lines).hasSize(lines.indexOf("Options") + 13);
  }

  @Test
  void listsItsOptionsAsAmplsSolversDo() {
    assertThat(Outcome.of("-=").out()).contains("time_limit");
  }

  @Test
  void keywordsAreWrittenInAllOfAmplsWays() {
    Options options =
        AmplCall.keywords(
            "time_limit 5  method = 'lp-nlp'\nwantsol=1 assume_convex=True seed=\"7\"",
            Options.defaults());
    assertThat(options.get(Option.TIME_LIMIT)).isEqualTo(5);
    assertThat(options.get(Option.METHOD)).isEqualTo(Method.LP_NLP);
    assertThat(options.get(Option.ASSUME_CONVEX)).isTrue();
    assertThat(options.get(Option.SEED)).isEqualTo(7);
  }

  @Test
  void theCommandLineOverridesTheEnvironment() throws IOException {
    String stub = stub("0;o5;v0;n2", "2 3").toString();
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    AmplCall.run(List.of(stub, "-AMPL"), "time_limit=0", new Console(nowhere, nowhere));
    assertThat(answer()).endsWith("objno 0 400");
    AmplCall.run(
        List.of(stub, "-AMPL", "time_limit=60"), "time_limit=0", new Console(nowhere, nowhere));
    assertThat(answer()).endsWith("objno 0 0");
  }
}
