package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsilReaderTest {
  @TempDir Path folder;

  private Program data(String sections) {
    return Examples.read(
        folder, "osil", "<osil><instanceData>" + sections + "</instanceData></osil>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ub=\"3\" | up=\"3\" | m.osil:5: <var> has no attribute 'up'.",
        "numberOfVariables=\"3\" | numberOfVariables=\"4\" | is 4, but there are 3",
        "numberOfVariables=\"3\" | numberOfVariables=\"3000000000\" | must be a whole number from 0 to",
        "<el mult=\"2\">1</el><el>3 | <el mult=\"2000000000\">1</el><el>3 | more than the 4 entries",
        "idxTwo=\"1\" | idxTwo=\"3\" | idxTwo is 3",
        "ln> | floor> | the operator <floor> is not supported",
        "<ln><variable idx=\"0\"/> | <ln> | <ln> cannot have 0 arguments",
        "<ln><variable idx=\"0\"/> | <ln><number value=\"-1\"/> | undefined or infinite constant",
        "</instanceData> | <cones/></instanceData> | <cones> is not supported",
      })
  void namesTheFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> Examples.read(folder, "osil", Examples.OSIL.replace(right, wrong)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCodePageHasToBeDeclared() {
    String text = Examples.OSIL.replace("\"x1\"", "\"Köln\"");
    byte[] declared = text.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Examples.read(folder, "osil", declared).column(1).name()).isEqualTo("Köln");
    assertThatThrownBy(
            () -> Examples.read(folder, "osil", text.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("m.osil:5: a byte here is not UTF-8");
  }

  @Test
  void readsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "2.5");
    String doctype = "<!DOCTYPE osil [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n<osil ";
    String text = Examples.OSIL.replace("<osil ", doctype).replace("2.5", "&e;");
    assertThatThrownBy(() -> Examples.read(folder, "osil", text))
        .hasMessageContaining(":2: a DOCTYPE is not allowed");
  }

  @Test
  void aSemicontinuousVariableIsZeroOrWithinItsBounds() {
    PointCheck check =
        new PointCheck(data("<variables><var type='D' lb='2' ub='5'/></variables>"), 1e-6);
    assertThat(check.check(new double[] {0}).violation()).isZero();
    assertThat(check.check(new double[] {1}).violation()).isPositive();
    assertThat(check.check(new double[] {3}).violation()).isZero();
  }

  @Test
  void repeatedVariablesKeepDistinctNames() {
    Program program = data("<variables><var name='y' mult='2'/><var mult='2'/></variables>");
    assertThat(program.columns())
        .map(column -> column.name())
        .containsExactly("y", "y#1", "x2", "x3");
  }

  @Test
  void readsDeepExpressions() {
    String nested = "<plus><variable idx='0'/>".repeat(20_000) + "<PI/>" + "</plus>".repeat(20_000);
    Program program =
        data(
            "<variables><var/></variables><objectives><obj/></objectives>"
                + ("<nonlinearExpressions><nl idx='-1'>"
                    + nested
                    + "</nl></nonlinearExpressions>"));
    assertThat(Examples.values(program, 2)[0]).isEqualTo(40_000 + Math.PI);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<log><number value='2'/><variable idx='0' coef='4'/></log> | 3",
        "<quadratic><qpTerm idxOne='0' idxTwo='0' coef='3'/><qpTerm idxOne='0' idxTwo='0'/></quadratic> | 16",
        "<erf><variable idx='0'/></erf> | 0.9953222650189527",
        "<gammaFn><variable idx='0' coef='2'/></gammaFn> | 6",
      })
  void operatorsMeanWhatGamsWritesAndScipReads(String expression, double atTwo) {
    Program program =
        data(
            "<variables><var/></variables><objectives><obj/></objectives>"
                + ("<nonlinearExpressions><nl idx='-1'>"
                    + expression
                    + "</nl></nonlinearExpressions>"));
    assertThat(Examples.values(program, 2)[0]).isCloseTo(atTwo, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "type='2' convexityRow='0', 2", "order='2', 2"})
  void anOrderedSetHasItsType(String attributes, int width) {
    String set =
        "<specialOrderedSets><sos " + attributes + "><var idx='0'/></sos></specialOrderedSets>";
    assertThat(data("<variables><var/></variables>" + set).orderedSets().get(0).width())
        .isEqualTo(width);
  }
}
