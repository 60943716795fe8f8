package dev.halfspace.reformulate;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a convex set that is written with a function that is not convex, such as {@code x * y >=
 * 1}. Once a big-M is added to such a function, the set is no longer convex.
 */
final class ConvexSets {
  private ConvexSets() {}

  /** Returns comparisons that say the same where a term with this box is chosen. */
  static List<Term.Comparison> repaired(Term.Comparison comparison, Box box, Workspace workspace) {
    if (comparison.equality() || workspace.isConvex(comparison.body())) {
      return List.of(comparison);
    }
    int[] columns = Tape.of(comparison.body()).columns();
    Program alone = box.program(List.of(comparison), columns, workspace);
    Convexity convexity = Convexity.of(alone, false);
    Program form = convexity.convexForm();
    Row row = form.row(0);
    if (!convexity.isConvex()
        || form.variableCount() > columns.length
        || row.equals(alone.row(0))) {
      return List.of(comparison);
    }
    List<Term.Comparison> comparisons = new ArrayList<>();
    Node body = Tape.of(row.body()).substitute(k -> Nodes.variable(columns[k])).get(0);
    addSides(comparison, body, new Interval(row.lower(), row.upper()), comparisons, workspace);
    // The new form says the same only within the bounds that it was proved over.
    for (int k = 0; k < columns.length; k++) {
      Interval bounds = new Interval(form.column(k).lower(), form.column(k).upper());
      addSides(comparison, Nodes.variable(columns[k]), bounds, comparisons, workspace);
    }
    return comparisons;
  }

  private static void addSides(
      Term.Comparison like,
      Node body,
      Interval sides,
      List<Term.Comparison> into,
      Workspace workspace) {
    Interval known = body.isAffine() ? workspace.range(body) : Interval.ALL;
    if (sides.upper() < known.upper()) {
      into.add(like.withBody(Nodes.affine(1, body, -sides.upper())));
    }
    if (sides.lower() > known.lower()) {
      into.add(like.withBody(Nodes.affine(-1, body, sides.lower())));
    }
  }
}
