package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names and the form of what a model becomes. */
class RowsTest {
  private static final String SOURCE =
      """
      @Model class Named {
        @Model static class Pipe {
          @Var(min = 0, max = 4) double flow;
          @Constraint boolean limit() { return flow <= 3; }
          @Minimize double ignored() { return flow; }
        }
        final double[] cap = {2, Double.POSITIVE_INFINITY};
        @Var(min = 0) double[] x = {1, 2};
        @Var(min = -1.5, max = 7) int[][] k = {{0}, {}};
        @Var boolean on;
        @Block Pipe[] pipes = {new Pipe()};
        @Block Map<String, Pipe> byName = new TreeMap<>(Map.of("a", new Pipe(), "shared", pipes[0]));
        boolean within(double v) { return 1 <= v && v <= 5; }
        @Minimize double cost() {
          double total = 0;
          for (int i = 0; i < 2; i++) if (on) total += i + 2; else total += 1;
          return total + 3 * x[0] * x[1];
        }
        @Constraint boolean capped() { return forAll(2, i -> x[i] <= cap[i]); }
        @Constraint boolean inside() { return forAll(2, i -> x[i] >= i &&
            x[i] <= (on ? 9 : 0)); }
        @Constraint boolean pairs() { return forAll(2, i -> forAll(2, j -> i >= j || x[i] == x[j])); }
        @Constraint boolean twice() { return within(x[0]) && within(x[1]); }
        @Constraint boolean looped() {
          for (int t = 1; t < 3; t++) { if (k[0][0] >= t + 5) return false; }
          return true;
        }
        @Constraint boolean either() { return forAll(1, i -> !on || x[i] >= 1); }
        @Constraint boolean chosen() { return on; }
        @Constraint boolean ordered() { return sos1(x); }
      }
      @Model class Curved {
        final double[] a = {2, 3, 0};
        @Var(min = 1) double[] x = new double[3];
        double rate(double scale, double t) { return scale * t * exp(-scale / t); }
        @Constraint boolean rows() { return forAll(3, i -> rate(a[i], x[i]) <= 1); }
      }
      @Model class Long1 {
        @Var double[] x = new double[50_000];
        @Var boolean[] on = new boolean[x.length];
        @Minimize double cost() {
          double total = 0, worst = 0;
          for (int i = 0; i < x.length; i++) {
            if (on[i]) total += 2;
            total += x[i];
            worst = max(worst, x[i]);
          }
          return total + worst;
        }
        @Constraint boolean all() {
          for (int i = 0; i < x.length; i++) { if (!(x[i] <= i)) return false; }
          return true;
        }
      }
      """;

  private static Compilation compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    compiled = Compilation.of(folder, "Rows", SOURCE).clean();
  }

  @Test
  void rowsAreNamedAfterMethodIndicesAndPlace() throws Exception {
    assertThat(Problem.of(compiled.create("Named")).toAlgebra())
        .isEqualTo(
            """
            minimize
              cost: 3*on + 3*x[0]*x[1] + 2
            subject to
              capped[0]: x[0] <= 2
              inside[0]#1: x[0] >= 0
              inside[0]#2: x[0] - 9*on <= 0
              inside[1]#1: x[1] >= 1
              inside[1]#2: x[1] - 9*on <= 0
              pairs[0][1]: x[0] - x[1] == 0
              twice#1: x[0] >= 1
              twice#2: x[0] <= 5
              twice#3: x[1] >= 1
              twice#4: x[1] <= 5
              looped[1]: k[0][0] <= 5
              looped[2]: k[0][0] <= 6
              chosen: on == 1
              pipes[0].limit: pipes[0].flow <= 3
              byName[a].limit: byName[a].flow <= 3
              either[0]: !on || -x[0] + 1 <= 0
              ordered: sos1(x[0], x[1])
            variables
              x[0] >= 0
              x[1] >= 0
              -1 <= k[0][0] <= 7, integer
              on, binary
              0 <= pipes[0].flow <= 4
              0 <= byName[a].flow <= 4
            """);
  }

  @Test
  void rowsCarryTheLineOfTheirComparisonAndColumnsTheirStart() throws Exception {
    Program program = ModelBinding.of(compiled.create("Named")).program();
    assertThat(program.row(1).source().prefix()).isEqualTo("Rows.java:20: ");
    assertThat(program.row(2).source().prefix()).isEqualTo("Rows.java:21: ");
    assertThat(program.column(1).start()).isEqualTo(2);
  }

  @Test
  void instancesOfAPatternShareItsKernelUnlessTheirDataCancelsIt() throws Exception {
    Program program = ModelBinding.of(compiled.create("Curved")).program();
    assertThat(program.rows()).extracting(Row::name).containsExactly("rows[0]", "rows[1]");
    Node first = program.row(0).written();
    assertThat(first.op()).isEqualTo(Op.PATTERN);
    assertThat(first.size()).isEqualTo(1);
    assertThat(first.pattern().kernelFor(first)).isNotNull();
    assertThat(program.row(1).written().pattern()).isSameAs(first.pattern());
  }

  @Test
  void longAccumulationsStayFlat() throws Exception {
    Program program = ModelBinding.of(compiled.create("Long1")).program();
    Node cost = program.objective().body();
    assertThat(cost.linearSize()).isEqualTo(100_000);
    assertThat(cost.argument(100_000).size()).isEqualTo(50_001);
    assertThat(program.rows()).hasSize(50_000);
  }
}
