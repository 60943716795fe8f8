package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.search.Assignment;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts that each remove one assignment and no other. An integer with more than two values is
 * spelled in binary digits, which follow the epigraph's columns in the master.
 */
final class NoGoods {
  /** More digits would be lost in the engine's tolerance, so a tabu list takes over. */
  private static final int MOST_DIGITS = 12;

  private final Program program;
  private final int[] integers;
  private final boolean available;

  NoGoods(Task task) {
    program = task.program();
    integers = program.integerColumns();
    boolean narrow = !task.get(Option.TABU);
    for (int j : integers) {
      narrow &= program.column(j).upper() - low(j) < 1 << MOST_DIGITS;
    }
    available = narrow;
  }

  /** Returns the masters' view of a task: its convex sides, and the digits of its integers. */
  static Formulation formulation(Task task) {
    NoGoods noGoods = new NoGoods(task);
    Formulation relaxed = McCormickCuts.convexSides(task.program());
    Draft draft = relaxed.master().draft();
    List<Node> meanings = new ArrayList<>();
    for (int j : noGoods.available ? noGoods.integers : new int[0]) {
      Terms number = new Terms().add(-1, j);
      for (int digit = 0; digit < noGoods.digits(j); digit++) {
        number.add(1 << digit, draft.add(Column.binary("digit")));
        // No graph gives a digit's value; only start points, which may be infeasible, lack it.
        meanings.add(Nodes.ZERO);
      }
      if (noGoods.digits(j) > 0) {
        draft.add(new Row("digits", number.sum(), -noGoods.low(j), -noGoods.low(j)));
      }
    }
    return relaxed.extendedTo(draft.build(), meanings);
  }

  boolean isAvailable() {
    return available;
  }

  /** Returns the cut that says that some digit differs from the point's. */
  LinearRow excluding(double[] x) {
    Terms distance = new Terms();
    int next = program.variableCount() + (program.objective().body().isAffine() ? 0 : 1);
    for (int j : integers) {
      long offset = Math.round(x[j] - low(j));
      if (digits(j) == 0) {
        distance.add(offset == 0 ? 1 : -1, j).add(offset == 0 ? -low(j) : low(j) + 1);
      }
      for (int digit = 0; digit < digits(j); digit++) {
        long bit = offset >> digit & 1;
        distance.add(bit == 0 ? 1 : -1, next++).add(bit == 0 ? 0 : 1);
      }
    }
    Affine shortfall = Affine.partOf(Nodes.affine(-1, distance.sum(), 1));
    return LinearRow.atMost(shortfall.columns(), shortfall.weights(), -shortfall.constant());
  }

  private double low(int j) {
    return Math.ceil(program.column(j).lower() - Assignment.INTEGRALITY);
  }

  /** Returns no digits for an integer that is its own digit. */
  private int digits(int j) {
    int span = (int) (program.column(j).upper() + Assignment.INTEGRALITY - low(j));
    return span <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(span);
  }
}
