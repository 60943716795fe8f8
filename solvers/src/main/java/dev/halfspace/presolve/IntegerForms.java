package dev.halfspace.presolve;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.graph.WholeValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives an integer column to each unbounded sum of integers inside a curve. In {@code (n - m -
 * 0.5)²} branching on n and m never ends, and one branch on their difference does.
 */
final class IntegerForms {
  private final Draft draft;
  private final double[] lower;
  private final double[] upper;
  private final Map<Node, Node> columns = new HashMap<>();

  private IntegerForms(Program program) {
    draft = program.draft();
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  /** Returns the program with the new columns at its end, if there are any. */
  static Optional<Program> of(Program program) {
    int open = 0;
    for (Column column : program.columns()) {
      open += column.integer() && Double.isInfinite(column.upper() - column.lower()) ? 1 : 0;
    }
    if (open < 2) {
      return Optional.empty();
    }
    IntegerForms forms = new IntegerForms(program);
    List<Node> bodies = Tape.of(program.bodies()).rewrite(forms::rewritten);
    forms.draft.setBodies(bodies);
    return forms.columns.isEmpty() ? Optional.empty() : Optional.of(forms.draft.build());
  }

  private Node rewritten(Node node) {
    if (node.op() != Op.CURVE || !node.argument(0).isAffine()) {
      return node;
    }
    Affine argument = Affine.partOf(node.argument(0));
    double unit = WholeValues.step(argument, j -> draft.columns().get(j).integer());
    if (argument.size() < 2 || unit < ColumnScaling.TINY_WEIGHT) {
      return node;
    }
    Terms terms = new Terms();
    for (int k = 0; k < argument.size(); k++) {
      terms.add(argument.weights()[k] / unit, argument.columns()[k]);
    }
    Node form = terms.sum();
    if (!Intervals.of(form, lower, upper).equals(Interval.ALL)) {
      return node;
    }
    Node column = columns.computeIfAbsent(form, this::define);
    return Nodes.rebuild(node, Nodes.affine(unit, column, argument.constant()));
  }

  private Node define(Node form) {
    String name = "integerSum[" + columns.size() + "]";
    Node column =
        draft.add(
            new Column(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, Double.NaN));
    draft.add(new Row(name, Nodes.subtract(form, column), 0, 0));
    return column;
  }
}
