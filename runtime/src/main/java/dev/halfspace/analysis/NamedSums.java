package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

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
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Gives a column to each sum of variables inside a function of unknown curvature. The column can
 * have bounds that the box does not show, as {@code y - x} in {@code 1 / (y - x)} beside the row
 * {@code x <= 0.9 y}, and a function of one sum becomes a function of one variable.
 */
final class NamedSums {
  private final Draft draft;
  private final double[] start;
  private final Curvatures curvatures;
  private final LinearBounds bounds;
  private final Map<Node, Node> columns = new HashMap<>();

  private NamedSums(Program program, double[] lower, double[] upper) {
    draft = program.draft();
    start = program.startPoint();
    curvatures = new Curvatures(lower, upper);
    bounds = new LinearBounds(program, lower, upper);
  }

  /** Returns the program with the new columns and rows at its end, if that may help a function. */
  static Optional<Program> of(Program program, Node refused, double[] lower, double[] upper) {
    if (!holdsSum(refused)) {
      return Optional.empty();
    }
    NamedSums sums = new NamedSums(program, lower, upper);
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      Optional<Node> named = sums.named(row.body());
      if (named.isPresent()) {
        sums.draft.rows().set(i, row.withBody(named.get()));
      }
    }
    sums.named(program.objective().body())
        .ifPresent(body -> sums.draft.setObjective(program.objective().withBody(body)));
    return sums.columns.isEmpty() ? Optional.empty() : Optional.of(sums.draft.build());
  }

  /** A quadratic bends the same way in any box. */
  private static boolean holdsSum(Node function) {
    boolean quadratic = true;
    for (int k = function.linearSize(); function.op() == Op.SUM && k < function.size(); k++) {
      quadratic &= Quadratic.isTerm(function.argument(k));
    }
    return !(function.op() == Op.SUM && quadratic)
        && !function.holdsOracle()
        && Tape.of(function).affineArguments().stream().anyMatch(NamedSums::isLong);
  }

  private static boolean isLong(Node argument) {
    return argument.isAffine() && argument.size() > 1;
  }

  private Optional<Node> named(Node function) {
    return holdsSum(function) && curvatures.of(function) == Curvature.UNKNOWN
        ? Optional.of(Tape.of(function).rewrite(this::rewritten).get(0))
        : Optional.empty();
  }

  /** Multiples of one sum, whatever their constants, share a column. */
  private Node rewritten(Node node) {
    if (!isLong(node)) {
      return node;
    }
    Terms terms = new Terms();
    for (int k = 0; k < node.size(); k++) {
      terms.add(node.weight(k) / node.weight(0), node.argument(k));
    }
    Node sum = terms.sum();
    Node column = columns.computeIfAbsent(sum, this::define);
    narrow(column.column(), node);
    return Nodes.affine(node.weight(0), column, node.value());
  }

  private Node define(Node sum) {
    String name = "sum[" + columns.size() + "]";
    double value = Affine.partOf(sum).value(start);
    Node column = draft.add(new Column(name, NEGATIVE_INFINITY, POSITIVE_INFINITY, false, value));
    draft.add(new Row(name, Nodes.subtract(sum, column), 0, 0));
    return column;
  }

  /** What matters is the sign of the argument as it was written. */
  private void narrow(int j, Node argument) {
    int depth = LinearBounds.MOST_ROWS_COMBINED;
    Interval known =
        new Interval(bounds.least(argument, depth), -bounds.least(Nodes.negate(argument), depth))
            .minus(Interval.point(argument.value()))
            .dividedBy(Interval.point(argument.weight(0)));
    Column column = draft.columns().get(j);
    Interval range = known.intersect(new Interval(column.lower(), column.upper()));
    if (!range.isEmpty()) {
      draft.columns().set(j, column.withBounds(range.lower(), range.upper()));
    }
  }
}
