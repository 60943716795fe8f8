package dev.halfspace.format;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The order that an {@code .nl} file demands: nonlinear rows first, and variables grouped by where
 * they are nonlinear. Large expressions that are used twice become defined variables.
 */
final class NlLayout {
  // The groups of variables, in the file's order.
  static final int IN_BOTH = 0;
  static final int IN_ROWS = 1;
  static final int IN_OBJECTIVE = 2;
  static final int LINEAR = 3;

  /** Up to this many operators and operands, repeating an expression is cheaper than naming it. */
  private static final int REPEATED_SIZE = 16;

  /** The nonlinear parts of the rows, and last the objective's. */
  final Tape tape;

  /** The program's rows and columns, in the file's order. */
  final int[] rows;

  final int[] columns;

  /** The tape positions of the defined variables, in the file's order. */
  final int[] defined;

  private final Program program;
  private final List<Node> bodies;
  private final int[] groupAt;
  private final int[] groupOfColumn;
  private final int[] indexOfColumn;
  private final int[] indexAt;
  private final int[] visitedBy;
  private final int[] pending;

  NlLayout(Program program) {
    this.program = program;
    bodies = program.bodies();
    tape = Tape.of(bodies.stream().map(Affine::restOf).toList());
    groupAt = groups();
    groupOfColumn = new int[program.variableCount()];
    Arrays.fill(groupOfColumn, LINEAR);
    for (int position = 0; position < tape.size(); position++) {
      if (tape.node(position).isVariable()) {
        groupOfColumn[tape.node(position).column()] = groupAt[position];
      }
    }
    rows = sorted(IntStream.range(0, program.rows().size()), i -> isNonlinear(i) ? 0 : 1);
    columns = sorted(IntStream.range(0, groupOfColumn.length), j -> 3 * groupOfColumn[j] + kind(j));
    indexOfColumn = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      indexOfColumn[columns[k]] = k;
    }
    defined = sorted(shared(), position -> groupAt[position]);
    indexAt = new int[tape.size()];
    Arrays.setAll(indexAt, p -> tape.node(p).isVariable() ? index(tape.node(p).column()) : -1);
    for (int k = 0; k < defined.length; k++) {
      indexAt[defined[k]] = columns.length + k;
    }
    visitedBy = new int[tape.size()];
    Arrays.fill(visitedBy, -1);
    pending = new int[tape.size()];
  }

  private static int[] sorted(IntStream items, ToIntFunction<Integer> key) {
    return items.boxed().sorted(Comparator.comparingInt(key)).mapToInt(k -> k).toArray();
  }

  private int[] groups() {
    int[] groups = new int[tape.size()];
    Arrays.fill(groups, LINEAR);
    for (int r = 0; r < tape.rootCount(); r++) {
      join(groups, tape.root(r), r == tape.rootCount() - 1 ? IN_OBJECTIVE : IN_ROWS);
    }
    for (int position = tape.size() - 1; position >= 0; position--) {
      for (int k = 0; k < tape.node(position).size(); k++) {
        join(groups, tape.argument(position, k), groups[position]);
      }
    }
    return groups;
  }

  private static void join(int[] groups, int position, int group) {
    groups[position] = groups[position] == LINEAR || groups[position] == group ? group : IN_BOTH;
  }

  private IntStream shared() {
    int[] uses = new int[tape.size()];
    for (int r = 0; r < tape.rootCount(); r++) {
      uses[tape.root(r)]++;
    }
    for (int position = 0; position < uses.length; position++) {
      for (int k = 0; k < tape.node(position).size(); k++) {
        uses[tape.argument(position, k)]++;
      }
    }
    IntStream.Builder shared = IntStream.builder();
    long[] size = new long[tape.size()];
    for (int position = 0; position < size.length; position++) {
      size[position] = 1;
      for (int k = 0; k < tape.node(position).size(); k++) {
        size[position] += size[tape.argument(position, k)];
      }
      if (uses[position] > 1 && size[position] > REPEATED_SIZE) {
        shared.add(position);
        size[position] = 1;
      }
    }
    return shared.build();
  }

  /** Returns 0 for a continuous column, 1 for a linear binary one, and 2 for other integers. */
  private int kind(int j) {
    Column column = program.column(j);
    boolean binary = groupOfColumn[j] == LINEAR && column.lower() == 0 && column.upper() == 1;
    return !column.integer() ? 0 : binary ? 1 : 2;
  }

  /** Returns the number of columns by group and by {@link #kind}. */
  int[][] columnCounts() {
    int[][] counts = new int[LINEAR + 1][3];
    for (int j = 0; j < columns.length; j++) {
      counts[groupOfColumn[j]][kind(j)]++;
    }
    return counts;
  }

  long definedCount(int group) {
    return Arrays.stream(defined).filter(position -> groupAt[position] == group).count();
  }

  boolean isNonlinear(int function) {
    return !bodies.get(function).isAffine();
  }

  /** Returns the file's index of a column. */
  int index(int column) {
    return indexOfColumn[column];
  }

  /** Returns the file's index of the variable or defined variable at a position, else -1. */
  int indexAt(int position) {
    return indexAt[position];
  }

  /**
   * Returns a function's linear part in the file's indices, with a zero for each other variable.
   */
  Affine gradient(int function) {
    Affine linear = Affine.partOf(bodies.get(function));
    IntStream.Builder used = IntStream.builder();
    for (int column : linear.columns()) {
      used.add(index(column));
    }
    int top = 0;
    pending[top++] = tape.root(function);
    while (top > 0) {
      int position = pending[--top];
      if (tape.node(position).isVariable()) {
        used.add(indexAt[position]);
      }
      for (int k = 0; k < tape.node(position).size(); k++) {
        int argument = tape.argument(position, k);
        if (visitedBy[argument] != function) {
          visitedBy[argument] = function;
          pending[top++] = argument;
        }
      }
    }
    int[] indices = used.build().sorted().distinct().toArray();
    double[] weights = new double[indices.length];
    for (int k = 0; k < linear.size(); k++) {
      weights[Arrays.binarySearch(indices, index(linear.columns()[k]))] = linear.weights()[k];
    }
    return new Affine(indices, weights, linear.constant());
  }
}
