package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The perspective of a convex comparison, in the form of Furman, Sawaya and Grossmann ("A
 * computationally useful algebraic representation of nonlinear disjunctive convex sets using the
 * perspective function"): with {@code s = y + ε(1-y)} and a base point {@code e} where {@code f} is
 * defined, {@code s f((v + ε(1-y)e) / s) - ε(1-y) f(e)}. It is exact where {@code y} is 0 or 1.
 */
final class Perspective {
  static final double EPSILON = 1e-4;

  private final Workspace workspace;
  private final Term term;
  private final Origin origin;

  Perspective(Workspace workspace, Term term, Origin origin) {
    this.workspace = workspace;
    this.term = term;
    this.origin = origin;
  }

  /**
   * Returns the perspective of a convex shape, unless it would not be provably convex.
   *
   * @param parts the leaves over the term's parts and guard
   */
  Optional<Node> of(Leaves leaves, IntFunction<Node> parts, double epsilon) {
    Tape tape = Tape.of(leaves.shape());
    int[] used = tape.columns();
    Node shift = Nodes.scale(epsilon, term.off());
    Node scale = Nodes.add(term.guard(), shift);
    Node[] numerators = new Node[used.length];
    for (int k = 0; k < used.length; k++) {
      numerators[k] = Nodes.add(parts.apply(used[k]), Nodes.scale(leaves.base()[used[k]], shift));
    }
    Node product = product(tape, used, numerators, scale);
    if (!workspace.isDefinedEverywhere(product) || !workspace.isConvex(product)) {
      for (int k = 0; k < used.length; k++) {
        Interval range =
            leaves.ranges()[used[k]].hull(Interval.point(epsilon * leaves.base()[used[k]]));
        numerators[k] = showingSign(numerators[k], range);
      }
      product = product(tape, used, numerators, scale);
      if (!workspace.isConvex(product)) {
        return Optional.empty();
      }
    }
    return Optional.of(Nodes.subtract(product, Nodes.scale(leaves.valueAtBase(), shift)));
  }

  private static Node product(Tape shape, int[] used, Node[] numerators, Node scale) {
    IntFunction<Node> ratio = k -> Nodes.divide(numerators[Arrays.binarySearch(used, k)], scale);
    return Nodes.multiply(scale, shape.substitute(ratio).get(0));
  }

  /** Gives a numerator a column where only that shows its sign, on which the curvature may rest. */
  private Node showingSign(Node numerator, Interval range) {
    Interval shown = workspace.range(numerator);
    if ((range.lower() < 0 || shown.lower() > 0) && (range.upper() > 0 || shown.upper() < 0)) {
      return numerator;
    }
    Node column = workspace.addColumn(origin, "argument", range);
    workspace.addZero(origin, Nodes.subtract(numerator, column));
    return column;
  }
}
