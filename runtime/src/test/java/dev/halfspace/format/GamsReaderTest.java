package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.atIndex;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.OrderedSet;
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
        "signpower(x - 2*y, 0.5) + signpower(x - 2, 0.5) | -2",
        "entropy(x - 2) + entropy(x) | -1.3862943611198906",
        "centropy(x, y) + centropy(x - 2, y - 3) | -0.8109302162163289",
        "poly(x, 1, y, 0, 2) + div(y, x) | 24.5",
        "errorf(x - y) + errorf(0) | 0.6586552539314571",
        "gamma(x + y) | 24",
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
        "log( | floor( | the function 'floor' is not supported",
        "log(x0) | log(x0, 2) | log cannot have 2 arguments",
        "x0*x1 | x0*(x1,x2) | a comma stands outside",
        "x0*x1 | x0*x1) | never opened",
        "$offlisting | $include other.gms | the directive '$include other.gms' is not supported",
        "m.limrow=0 | Parameter p | m.gms:12: this is no scalar model",
        "m.limrow=0 | Set i / 1*3 /; Equation d(i) | this is no scalar model",
        "m.limrow=0 | Set i / 1*3 /; Equation d; d.. sum(i, z) =e= 1 | this is no scalar model",
        "m.limrow=0 | Set i / 1*3 /; Variable w(i); w.up('4') = 1 | the set i has no label '4'",
        "m.limrow=0 | Set i / 1*999999999 / | sets expand to more than",
        "m.limrow=0 | Set i / a3*a1 / | not a rising range",
        "m.limrow=0 | Loop | 'Loop' starts no statement",
        "$offlisting | $goto end | m.gms:1: no '$label end' follows",
        "$offlisting | $if %system.x% == a $set b | is not supported",
        "maximizing z; | max z; z.up = 1; Solve m using nlp min z; | only one Solve",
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

  @Test
  void indexedVariablesFormOrderedSets() {
    String text =
        """
        Sets s1 /1*3/, s2 'four on' /i4*i5, last/;
        Variables s1s1(s1),s2s2(s2),objvar;
        SOS1 Variables s1s1(s1);
        SOS2 Variable s2s2;
        Equations e1;
        e1.. 2*s1s1('3') + sqr(s2s2("I5")) - objvar =E= 0;
        s1s1.up(s1) = 4; s2s2.up('last') = 7;
        Model m / all /;
        Solve m using MINLP maximizing objvar;
        """;
    Program program = Examples.read(folder, "gms", text);
    assertThat(program.column(4).name()).isEqualTo("s2s2[i5]");
    assertThat(program.lowerBounds()).startsWith(0, 0, 0, 0, 0, 0);
    assertThat(program.upperBounds())
        .startsWith(4, 4, 4, Double.POSITIVE_INFINITY)
        .contains(7, atIndex(5));
    assertThat(program.orderedSets()).map(OrderedSet::width).containsExactly(1, 2);
    assertThat(program.orderedSets().get(1).members()).map(Node::column).containsExactly(3, 4, 5);
    assertThat(Examples.values(program, 0, 0, 5, 0, 3, 0, 1)[0]).isEqualTo(18);
  }

  @Test
  void directivesDecideWhatIsRead() {
    String text =
        """
        Integer Variable n; Equation e; e.. n =g= 1;
        $if not set start $goto first
        n.up = 3;
        $label firstborn
        n.lo = 2;
        $label first
        $if set nostart $goto model
        n.l = 5;
        $label model
        Model m /all/;
        $if NOT '%gams.u1%' == '' $include %gams.u1%
        $set TYPE RMIP
        $if not set TYPE $set TYPE MIP
        Solve m using %TYPE% minimizing n;
        Scalar STATUS 'only a report';
        STATUS = m.modelstat
        """;
    assertThat(Examples.read(folder, "gms", text).columns())
        .containsExactly(new Column("n", 0, Double.POSITIVE_INFINITY, false, 5));
  }

  @Test
  void aSystemOfEquationsNeedsNoObjective() {
    String text = "Variable x; Equation e; e.. x*x =e= 2; Model m /all/; Solve m using CNS;";
    assertThat(Examples.read(folder, "gms", text).objective().body().isConstant()).isTrue();
  }
}
