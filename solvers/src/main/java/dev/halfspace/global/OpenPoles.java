package dev.halfspace.global;

import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.PoleGaps;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds out whether the objective may fall without end towards a pole. SCIP keeps away from poles,
 * and near one it drops nodes that it should not, so its bound is then void.
 */
final class OpenPoles {
  /** Stands for any finite value of a term. */
  private static final double FINITE = 1e12;

  private static final double NEAR = 1e-5;
  private static final int MOST_SEARCHES = 20;

  private OpenPoles() {}

  /**
   * Returns whether poles alone leave the objective without a floor, and the rows may reach one.
   */
  static boolean threaten(Task task) {
    Program program = task.program();
    List<Node> terms = runawayTerms(program);
    if (terms.isEmpty()
        || Enclosure.hasFloor(task)
        || !Enclosure.hasFloor(task.extendedTo(replaced(program, terms, FINITE).build()))) {
      return false;
    }
    return terms.size() > MOST_SEARCHES
        || terms.stream().anyMatch(term -> mayBeReached(term, terms, task));
  }

  /** Returns the terms of the rows and the objective that go to infinity within the bounds. */
  private static List<Node> runawayTerms(Program program) {
    List<Node> terms = new ArrayList<>();
    for (Node body : program.neededBodies()) {
      for (int k = 0; k < (body.op() == Op.SUM ? body.size() : 1); k++) {
        terms.add(body.op() == Op.SUM ? body.argument(k) : body);
      }
    }
    Tape tape = Tape.of(terms.stream().filter(CurveShapes::hasPoleAtZero).distinct().toList());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    double[] gaps = PoleGaps.of(tape, j -> program.column(j).integer());
    List<Node> runaways = new ArrayList<>();
    for (int r = 0; r < tape.rootCount(); r++) {
      int position = tape.root(r);
      Node term = tape.node(position);
      boolean mayCancel = term.op() == Op.DIVIDE && ranges[tape.argument(position, 0)].contains(0);
      int argument = tape.argument(position, term.size() - 1);
      if (ranges[argument].contains(0)
          && !ranges[argument].isPoint()
          && gaps[argument] == 0
          && !mayCancel) {
        runaways.add(term);
      }
    }
    return runaways;
  }

  /** Searches a relaxation that has none of these poles for a point near one of them. */
  private static boolean mayBeReached(Node term, List<Node> terms, Task task) {
    Draft draft = replaced(task.program(), terms, Double.POSITIVE_INFINITY);
    draft.rows().addAll(DomainRows.of(task.program()));
    draft.add(new Row("pole", term.argument(term.size() - 1), -NEAR, NEAR));
    draft.setObjective(Objective.NONE);
    return Spatial.bound(task.subtask(draft.build())) < Double.POSITIVE_INFINITY;
  }

  /** Gives each term a column of its own, which is tied to nothing. */
  private static Draft replaced(Program program, List<Node> terms, double size) {
    Draft draft = program.draft();
    Map<Node, Node> columns = new HashMap<>();
    terms.forEach(term -> columns.put(term, draft.add(Column.continuous("term", -size, size))));
    List<Node> bodies = Tape.of(program.bodies()).rewrite(node -> columns.getOrDefault(node, node));
    draft.setBodies(bodies);
    return draft;
  }
}
