package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
  @TempDir Path folder;

  private Program copy(Program program, String extension) {
    program.write(folder.resolve("copy." + extension));
    return (Program) Problem.read(folder.resolve("copy." + extension));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "osil"})
  void aRandomProgramReadsBackTheSame(String extension) {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      Program program = randomProgram(random);
      Program copy = copy(program, extension);
      List<String> columns = program.columns().stream().map(Column::name).toList();
      List<String> rows = program.rows().stream().map(Row::name).toList();
      double[] x = random.doubles(columns.size(), 0.1, 0.9).toArray();
      double[] y = new double[x.length];
      for (int k = 0; k < y.length; k++) {
        int j = columns.indexOf(copy.column(k).name());
        assertThat(copy.column(k)).isEqualTo(program.column(j));
        y[k] = x[j];
      }
      double[] before = Examples.values(program, x);
      double[] after = Examples.values(copy, y);
      assertThat(after).hasSameSizeAs(before);
      for (int k = 0; k < rows.size(); k++) {
        int i = rows.indexOf(copy.row(k).name());
        assertSame(after[k] - copy.row(k).lower(), before[i] - program.row(i).lower());
        assertSame(after[k] - copy.row(k).upper(), before[i] - program.row(i).upper());
      }
      assertSame(after[rows.size()], before[rows.size()]);
      assertThat(copy.objective().maximize()).isEqualTo(program.objective().maximize());
    }
  }

  private static void assertSame(double found, double expected) {
    if (Double.isFinite(expected)) {
      assertThat(found).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    } else {
      assertThat(Double.valueOf(found)).isEqualTo(Double.valueOf(expected));
    }
  }

  private static Program randomProgram(Random random) {
    Draft draft = new Draft("random");
    List<Node> nodes = new ArrayList<>();
    for (int j = 0; j < 8; j++) {
      double lower = random.nextBoolean() ? 0 : Double.NEGATIVE_INFINITY;
      nodes.add(
          draft.add(
              new Column(
                  "v<\"" + j + "&é",
                  lower,
                  1 + random.nextInt(2),
                  random.nextBoolean(),
                  Double.NaN)));
    }
    for (int k = 0; k < 25; k++) {
      Node a = nodes.get(nodes.size() - 1 - random.nextInt(5));
      Node b = nodes.get(random.nextInt(nodes.size()));
      Curve curve = List.of(Curve.values()).get(random.nextInt(Curve.values().length));
      Node next =
          switch (random.nextInt(9)) {
            case 0, 1 -> Nodes.add(Nodes.affine(random.nextGaussian(), a, random.nextInt(2)), b);
            case 2 -> Nodes.multiply(a, b);
            case 3 -> Nodes.divide(a, b);
            case 4 -> Nodes.pow(Nodes.abs(a), b);
            case 5 -> random.nextBoolean() ? Nodes.min(a, b) : Nodes.max(a, b, Nodes.ONE);
            case 6 -> Nodes.pow(a, random.nextInt(6) / 2.0 + 0.5);
            default ->
                curve == Curve.POW || curve == Curve.CBRT ? Nodes.negate(a) : Nodes.apply(curve, a);
          };
      nodes.add(next);
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      double lower = random.nextBoolean() ? -1 : Double.NEGATIVE_INFINITY;
      double upper = random.nextBoolean() ? random.nextInt(2) - 1 : Double.POSITIVE_INFINITY;
      draft.add(new Row("r" + i, nodes.get(random.nextInt(nodes.size())), lower, upper));
    }
    Node objective = Nodes.affine(2, nodes.get(random.nextInt(nodes.size())), random.nextInt(2));
    draft.setObjective(new Objective("goal", objective, random.nextBoolean(), Source.NONE));
    return draft.build();
  }

  @Test
  void sharedExpressionsAreWrittenOnceOrRefused() {
    Draft draft = new Draft("doubling");
    Node node = draft.add(Column.continuous("x", 0, 1));
    for (int k = 0; k < 80; k++) {
      node = Nodes.add(Nodes.apply(Curve.SIN, node), Nodes.apply(Curve.COS, node));
    }
    draft.setObjective(Objective.minimize(node));
    Program program = draft.build();
    assertThat(Examples.values(copy(program, "nl"), 0.3)).isEqualTo(Examples.values(program, 0.3));
    assertThatThrownBy(() -> copy(program, "osil")).hasMessageContaining("Write .nl instead");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "osil"})
  void orderedSetsThatOverlapGetVariablesOfTheirOwn(String extension) {
    Draft draft = new Draft("sets");
    Node x = draft.add(Column.continuous("x", 0, 1));
    Node y = draft.add(Column.continuous("y", 0, 1));
    Node z = draft.add(Column.continuous("z", 0, 1));
    draft.orderedSets().add(new OrderedSet("one", 1, List.of(y, x), Source.NONE));
    draft
        .orderedSets()
        .add(new OrderedSet("two", 2, List.of(z, x, Nodes.affine(1, y, -1)), Source.NONE));
    Program copy = copy(draft.build(), extension);
    assertThat(copy.orderedSets())
        .map(set -> set.width() + " " + set.members().stream().map(Node::column).toList())
        .containsExactlyInAnyOrder("1 [1, 0]", "2 [2, 3, 4]");
    assertThat(copy.rows()).hasSize(2);
  }

  @Test
  void aCubeRootStaysDefinedBelowZero() {
    Draft draft = new Draft("root");
    draft.setObjective(
        Objective.minimize(Nodes.apply(Curve.CBRT, draft.add(Column.continuous("x", -8, 8)))));
    assertThat(Examples.values(copy(draft.build(), "osil"), -8, -2)).containsExactly(0, -2);
  }

  @Test
  void anOracleIsRefusedWithItsLine() {
    Draft draft = new Draft("oracle");
    BlackBox box = new BlackBox((x, gradient) -> 0, true, new Source("Tank.java", 7));
    draft.setObjective(Objective.minimize(Nodes.oracle(box, draft.add(Column.binary("b")))));
    assertThatThrownBy(() -> copy(draft.build(), "nl"))
        .hasMessageStartingWith("Tank.java:7: an oracle");
    assertThat(folder).isEmptyDirectory();
  }
}
