package dev.halfspace.global;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import java.util.List;

/**
 * Checks every point of a model that has only a few, which is faster than starting a search and
 * needs no relaxation near a pole. On any other model it does nothing.
 */
public final class Enumeration implements Strategy {
  /** The points times the size of the model. */
  private static final double MOST_WORK = 3e5;

  @Override
  public void run(Task task) {
    Program program = task.original();
    if (!isSmall(program)) {
      return;
    }
    double[] x = new double[program.variableCount()];
    for (int j = 0; j < x.length; j++) {
      x[j] = first(program.column(j));
    }
    do {
      task.ledger().offer(x);
    } while (advance(x, program));
    task.raiseBound(task.upperBound());
  }

  private static boolean isSmall(Program program) {
    double points = 1;
    for (Column column : program.columns()) {
      if (!column.integer() && column.lower() != column.upper()) {
        return false;
      }
      points *= Math.max(1, last(column) - first(column) + 1);
    }
    if (points > MOST_WORK) {
      return false;
    }
    List<Node> roots = program.bodies();
    program.clauses().stream().map(Clause::condition).forEach(roots::add);
    program.orderedSets().forEach(set -> roots.addAll(set.members()));
    return roots.stream().noneMatch(Node::holdsOracle)
        && points * (Tape.of(roots).size() + roots.size()) <= MOST_WORK;
  }

  /** Counts up, and returns false after the last point. */
  private static boolean advance(double[] x, Program program) {
    for (int j = 0; j < x.length; j++) {
      if (x[j] < last(program.column(j)) && x[j] + 1 > x[j]) {
        x[j]++;
        return true;
      }
      x[j] = first(program.column(j));
    }
    return false;
  }

  /** The ends are rounded outward; the ledger moves a point back within the bounds. */
  private static double first(Column column) {
    return column.integer() ? Math.floor(column.lower()) : column.lower();
  }

  private static double last(Column column) {
    return column.integer() ? Math.ceil(column.upper()) : column.upper();
  }
}
