package dev.halfspace.qubo.encoding;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The continuous variables that an equality over integers decides, as it does the objective
 * variable of every GAMS model. They need no bits: their definitions stand in for them.
 */
public final class Elimination {
  private final Map<Integer, Node> definitions = new LinkedHashMap<>();
  private final Program program;
  private final Tape tape;

  Elimination(Program given) {
    Draft draft = given.draft();
    boolean mixed = given.integerColumns().length < given.variableCount();
    for (int i = 0; mixed && i < given.rows().size(); i++) {
      Row row = given.row(i);
      int[] continuous =
          Arrays.stream(Tape.of(row.body()).columns())
              .filter(j -> !given.column(j).integer())
              .toArray();
      if (row.lower() == row.upper() && continuous.length == 1 && define(continuous[0], row)) {
        // What is left of the row is to keep the variable within its bounds.
        Column column = given.column(continuous[0]);
        draft
            .rows()
            .set(
                i,
                row.withBody(Nodes.variable(continuous[0]))
                    .withBounds(column.lower(), column.upper()));
        draft.columns().set(continuous[0], Column.binary(column.name()).withBounds(0, 0));
      }
    }
    program = draft.build();
    tape = Tape.of(List.copyOf(definitions.values()));
  }

  private boolean define(int column, Row row) {
    Affine linear = Affine.partOf(row.body());
    int k = Arrays.binarySearch(linear.columns(), column);
    if (k < 0
        || definitions.containsKey(column)
        || Arrays.binarySearch(Tape.of(Affine.restOf(row.body())).columns(), column) >= 0) {
      return false;
    }
    double weight = linear.weights()[k];
    Node rest = Nodes.subtract(row.body(), Nodes.scale(weight, Nodes.variable(column)));
    definitions.put(column, Nodes.affine(-1 / weight, rest, row.lower() / weight));
    return true;
  }

  /** Returns the program, in which an eliminated column is an integer fixed at 0. */
  Program program() {
    return program;
  }

  public boolean holds(int column) {
    return definitions.containsKey(column);
  }

  /** Returns functions of the program in which no eliminated variable is left. */
  List<Node> substitute(List<Node> functions) {
    return definitions.isEmpty()
        ? functions
        : Tape.of(functions).substitute(j -> definitions.getOrDefault(j, Nodes.variable(j)));
  }

  /** Fills in the eliminated variables of a point, and returns it. */
  double[] restore(double[] point) {
    double[] values = tape.rootValues(point, 0);
    int k = 0;
    for (int column : definitions.keySet()) {
      point[column] = values[k++];
    }
    return point;
  }
}
