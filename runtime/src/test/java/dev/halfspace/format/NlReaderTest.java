package dev.halfspace.format;

import static dev.halfspace.format.Examples.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlReaderTest {
  @TempDir Path folder;

  /** Reads a model of two free variables, one defined variable and these segments. */
  private Program free(String counts, String segments) {
    String header = "g3 1 1 0;" + counts + ";0 1;0 0;0 2 0;0 0;0 0 0 0 0;0 0;0 0;1 0 0 0 0;b;3;3;";
    return Examples.read(folder, "nl", lines(header + segments));
  }

  private Program objective(String expression) {
    return free("2 0 1", "V2 1 0;0 10;o5;v1;n2;O0 0;" + expression);
  }

  @Test
  void readsBinaryInBothByteOrders() {
    Examples.assertIsTheExample(
        Examples.read(folder, "nl", Examples.binaryNl(ByteOrder.LITTLE_ENDIAN)));
    Examples.assertIsTheExample(
        Examples.read(folder, "nl", Examples.binaryNl(ByteOrder.BIG_ENDIAN)));
  }

  @ParameterizedTest
  @CsvSource({
    "v2, 29",
    "o1;v0;o1;v1;o16;o2;n4;o0;v0;n1, -13",
    "o54;3;o2;v0;n5;o3;v1;v0;o2;n2;o2;v0;o0;v0;v1, 31.5",
    "o5;v0;v1, 8",
    "o5;n4;v0, 16",
    "o54;3;o76;v0;n3;o77;v1;o78;n5;v0, 42",
    "o60;4;n3;v0;v1;v1, 2",
    "o59;2;o67;n2;o59;1;n1;o68;n1;o59;1;n1, 1",
    "o59;2;o68;n0;o59;1;n1;o69;n0;o59;1;n1, 2",
    "o42;o2;n50;v0, 2",
    "o39;o2;n8;v0, 4",
    "o6;v1;v0, 1",
    "o6;v0;v1, 0",
    "o11;3;v0;v1;n2.5, 2",
    "o12;5;v0;v1;n2.5;n0;o15;o16;v2, 29",
    "o35;o22;v0;v1;n7;n9, 7",
    "o35;o29;v0;v1;n7;n9, 9",
    "o35;o21;o28;v0;n2;o30;v1;n3;n7;n9, 9",
    "o59;3;o23;v0;v1;o24;v0;v1;o34;n0, 2",
    "o35;o73;o23;v1;v0;n0;n7;n9, 7",
    "o35;o72;o23;v0;v1;n0;n1;n7;n9, 9",
    "o64;3;n1;n-1;n2;n1;n5;v1, 12",
  })
  void operatorsMeanWhatAmplSays(String expression, double atTwoAndThree) {
    assertThat(Examples.values(objective(expression), 2, 3)[0])
        .isCloseTo(atTwoAndThree, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o13;v0 | m.nl:20: the operator o13 (floor) is not supported.",
        "v3 | there is no variable 3",
        "nNaN | expected a number, but found 'NaN'",
        "o43;n0 | undefined or infinite constant",
        "o3;v0;n0 | undefined or infinite constant",
        "f0 1;v0 | imported functions",
        "v0;O0 0;v1 | appears twice",
        "o54;2000000000;v0 | cannot hold 2000000000 arguments",
      })
  void namesTheFault(String expression, String message) {
    assertThatThrownBy(() -> objective(expression))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAHeaderThatPromisesBillions() {
    assertThatThrownBy(() -> free("2000000000 0 1", "O0 0;n0"))
        .hasMessageContaining("promises 2000000000 variables");
    assertThatThrownBy(() -> free("9000000000 0 1", "O0 0;n0")).hasMessageContaining("below 2^31");
  }

  @Test
  void readsDeepExpressionsUpToTheLimit() {
    assertThat(Examples.values(objective("o0;v0;".repeat(100_000) + "v1"), 2, 3)[0])
        .isEqualTo(200_003);
    assertThat(Examples.values(objective("o41;".repeat(50_000) + "v1"), 2, 3)[0])
        .isBetween(0.0, 0.01);
    assertThatThrownBy(() -> objective("o16;".repeat(Input.MAX_DEPTH + 1) + "v0"))
        .hasMessageContaining("nested more than");
  }

  @Test
  void integersEndEachGroupOfVariables() {
    String header =
        "g3 1 1 0;9 0 0;0 0;0 0;4 6 2;0 0;1 1 1 1 1;0 0;0 0;0 0 0 0 0;b" + ";3".repeat(9);
    assertThat(Examples.read(folder, "nl", lines(header)).integerColumns())
        .containsExactly(1, 3, 5, 7, 8);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 3 4 1, 0 3 4 5, '[2, 5]'",
    "' # AMPL', 3 4 1, 0 3 4 5, '[2, 3]'",
    "'', 3 4 1, 0 1 3 5, '[2, 3]'",
    "'', 4 3 1, 0 1 2, '[2, 5]'",
    "'', 3 3 1, 0 1 2, '[2, 4]'",
  })
  void jumpGroupsItsVariablesInItsOwnWay(
      String comment, String nonlinear, String gradient, String integers) {
    int listed = gradient.split(" ", -1).length;
    String text =
        "g3 1 1 0%s;7 0 1 0 0 0;0 1;0 0;%s;0 0 0 1;0 0 0 1 1;0 %s;0 0;0 0 0 0 0;O0 0;n0;b%s;G0 %s;%s 0"
            .formatted(
                comment, nonlinear, listed, ";3".repeat(7), listed, gradient.replace(" ", " 0;"));
    assertThat(Arrays.toString(Examples.read(folder, "nl", lines(text)).integerColumns()))
        .isEqualTo(integers);
  }

  @Test
  void orderedSetsFollowTheirSuffixes() {
    OrderedSet set =
        free("2 0 0", "S0 1 priority;1 4;S0 2 sosno;0 -3;1 -3;S4 2 ref;0 2.5;1 1.5")
            .orderedSets()
            .get(0);
    assertThat(set.width()).isEqualTo(2);
    assertThat(set.members()).map(Node::column).containsExactly(1, 0);
  }

  @Test
  void logicalConstraintsAndComplementsBecomeClauses() {
    PointCheck either = new PointCheck(free("2 0 0 0 0 1", "L0;o20;o23;v0;n1;o28;v1;n5"), 1e-6);
    assertThat(either.check(new double[] {2, 5}).violation()).isZero();
    assertThat(either.check(new double[] {2, 4}).violation()).isPositive();

    String text =
        "g3 1 1 0;2 1 0;0 0;0 0;0 0 0;0 0;0 0 0 0 0;1 0;0 0;0 0 0 0 0;C0;n0;r;5 1 1;b;2 0;3;J0 1;1 1";
    PointCheck pair = new PointCheck(Examples.read(folder, "nl", lines(text)), 1e-6);
    assertThat(pair.check(new double[] {0, 2}).violation()).isZero();
    assertThat(pair.check(new double[] {2, 0}).violation()).isZero();
    assertThat(pair.check(new double[] {0, -2}).violation()).isPositive();
    assertThat(pair.check(new double[] {2, 2}).violation()).isPositive();
  }

  @Test
  void namesComeFromBesideTheFile() throws IOException {
    Files.writeString(folder.resolve("m.col"), "\uFEFFflow['Köln']\r\nb\r\nc\r\n");
    Files.writeString(folder.resolve("m.row"), "cap\nneed\nprofit\n");
    Program program = Examples.read(folder, "nl", Examples.NL);
    assertThat(program.column(0).name()).isEqualTo("flow['Köln']");
    assertThat(program.row(1).name()).isEqualTo("need");
    assertThat(program.objective().name()).isEqualTo("profit");

    Files.writeString(folder.resolve("m.col"), "a\n");
    assertThatThrownBy(() -> Examples.read(folder, "nl", Examples.NL))
        .hasMessageContaining("m.col: has 1 names");
  }

  @Test
  void theAnswerRepeatsTheOptionsAndTheBoundTolerance() throws IOException {
    Files.writeString(folder.resolve("m.nl"), Examples.NL.replace("g3 1 1 0", "g3 1 3 0 0.25"));
    new AmplStub(folder.resolve("m").toString())
        .answer("done", 100, new double[] {0.5, -1}, new double[] {1, 2, 0});
    assertThat(folder.resolve("m.sol"))
        .hasContent(lines("done;;Options;5;1;3;0;2;2;3;3;0.25;0.5;-1;1;2;0;objno 0 100"));
  }
}
