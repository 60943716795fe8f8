package dev.halfspace.reformulate;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An equality that only gives the objective a name, as in {@code min cost} with {@code cost ==
 * max(f, g)}. The objective pushes on it from one side, so it is used as convexly as an inequality.
 */
record DefinedCost(int row, int column, double weight, Side side) {
  /** Returns such rows among those that are not smooth, by row. */
  static Map<Integer, DefinedCost> in(Program program) {
    Affine cost = Affine.partOf(program.objective().body());
    int[] readers = readers(program);
    Map<Integer, DefinedCost> found = new LinkedHashMap<>();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      if (row.lower() != row.upper() || row.written().isSmooth()) {
        continue;
      }
      Affine linear = Affine.partOf(row.body());
      for (int k = 0; k < linear.size(); k++) {
        int j = linear.columns()[k];
        int place = Arrays.binarySearch(cost.columns(), j);
        double price = place < 0 ? 0 : program.objective().sign() * cost.weights()[place];
        Column column = program.column(j);
        double stop = price > 0 ? column.lower() : column.upper();
        if (price != 0 && readers[j] == 2 && !column.integer() && Double.isInfinite(stop)) {
          double weight = linear.weights()[k];
          found.put(i, new DefinedCost(i, j, weight, price * weight < 0 ? Side.ABOVE : Side.BELOW));
        }
      }
    }
    return found;
  }

  /** Counts the linear parts that read each column, and more than two for any other use. */
  private static int[] readers(Program program) {
    int[] readers = new int[program.variableCount()];
    List<Node> others = new ArrayList<>();
    for (Node body : program.bodies()) {
      for (int j : Affine.partOf(body).columns()) {
        readers[j]++;
      }
      others.add(Affine.restOf(body));
    }
    for (Clause clause : program.clauses()) {
      others.add(clause.condition());
    }
    for (OrderedSet set : program.orderedSets()) {
      others.addAll(set.members());
    }
    for (int j : Tape.of(others).columns()) {
      readers[j] += 3;
    }
    return readers;
  }

  /** Gives the column the value that the row defines, whatever its stand-ins were. */
  void settle(Program program, double[] x) {
    Row equality = program.row(row);
    double value = Tape.of(equality.body()).rootValues(x, Lowering.SETTLING_TOLERANCE)[0];
    x[column] -= Double.isFinite(value) ? (value - equality.upper()) / weight : 0;
  }
}
