package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes a comparison where its term is not chosen, by the most that it can be violated under each
 * other term (Trespalacios and Grossmann, "Improved Big-M reformulation for generalized disjunctive
 * programs"). Where the bounds give no usable M, an indicator takes its place.
 */
final class BigM {
  /** With more terms, one M serves for all, as the pairs grow with their square. */
  private static final int MOST_PAIRED_TERMS = 32;

  /** The share of M that a pair must save to earn its entry in the row. */
  private static final double LEAST_SAVING = 0.01;

  private final Workspace workspace;
  private final Disjunction disjunction;
  private final Term term;
  private @Nullable Node binary;

  BigM(Workspace workspace, Disjunction disjunction, Term term) {
    this.workspace = workspace;
    this.disjunction = disjunction;
    this.term = term;
  }

  static void add(Workspace workspace, Disjunction disjunction, boolean conic) {
    for (Term term : disjunction.terms()) {
      BigM bigM = new BigM(workspace, disjunction, term);
      for (Term.Comparison comparison : term.comparisons()) {
        bigM.add(conic ? ConicForms.forBigM(comparison, term.box(), workspace) : comparison);
      }
    }
  }

  void add(Term.Comparison comparison) {
    workspace.addFor(term, () -> relaxOrIsolate(comparison));
  }

  private void relaxOrIsolate(Term.Comparison comparison) {
    Node body = comparison.body();
    if (body.isAffine()) {
      relax(comparison, body);
      return;
    }
    boolean tame =
        workspace.isDefinedEverywhere(body)
            && workspace.range(Affine.restOf(body)).magnitude() <= Workspace.LARGEST_M;
    if (tame && (comparison.equality() || workspace.isConvex(body))) {
      relax(comparison, body);
      return;
    }
    Leaves leaves = Leaves.of(comparison, term.box(), workspace).orElse(null);
    if (leaves == null) {
      workspace.addAtMostZero(comparison.origin(), term.guard());
    } else if ((tame || isConvexAsWritten(body)) && !leaves.isConvex()) {
      relax(comparison, body);
    } else {
      isolate(comparison, leaves);
    }
  }

  private boolean isConvexAsWritten(Node body) {
    return workspace.isDefinedEverywhere(body) && workspace.isConvex(body);
  }

  /**
   * A function that is undefined, huge or not convex outside its term gets its own arguments, which
   * follow the model's where the term is chosen and can rest at the base point where it is not.
   */
  private void isolate(Term.Comparison comparison, Leaves leaves) {
    Origin origin = comparison.origin();
    List<Node> arguments = new ArrayList<>();
    for (int k = 0; k < leaves.leaves().size(); k++) {
      Node leaf = leaves.leaves().get(k);
      Node argument = workspace.addColumn(origin, "argument", leaves.ranges()[k]);
      arguments.add(argument);
      relax(
          new Term.Comparison(Nodes.subtract(leaf, argument), true, origin),
          Nodes.affine(1, leaf, -leaves.base()[k]));
    }
    Node linear = Affine.partOf(comparison.body()).node();
    Node body = Nodes.add(linear, Tape.of(leaves.shape()).substitute(arguments::get).get(0));
    relax(comparison.withBody(body), Nodes.affine(1, linear, leaves.valueAtBase()));
  }

  /** Relaxes a comparison whose body can be made to equal {@code atRest} under the other terms. */
  private void relax(Term.Comparison comparison, Node atRest) {
    Origin origin = comparison.origin();
    List<Node> guards = new ArrayList<>();
    List<Interval> ranges = new ArrayList<>();
    if (disjunction.terms().size() > MOST_PAIRED_TERMS) {
      guards.add(term.off());
      ranges.add(workspace.range(atRest));
    } else {
      for (Term other : disjunction.terms()) {
        if (!other.guard().equals(term.guard())) {
          guards.add(other.guard());
          ranges.add(other.box().range(atRest, workspace));
        }
      }
    }
    Optional<Node> above = allowance(guards, ranges, 1);
    if (above.isPresent() && !comparison.equality()) {
      workspace.addAtMostZero(origin, Nodes.subtract(comparison.body(), above.get()));
      return;
    }
    // With a slack an equality stays one row, which an interior-point method needs.
    Interval reach = Interval.point(0);
    for (Interval range : ranges) {
      reach = reach.hull(range);
    }
    Node slack =
        workspace.addColumn(
            origin, "slack", comparison.equality() ? reach : new Interval(0, reach.upper()));
    workspace.add(comparison.withBody(Nodes.subtract(comparison.body(), slack)));
    Optional<Node> below = comparison.equality() ? allowance(guards, ranges, -1) : Optional.empty();
    above.ifPresent(most -> workspace.addAtMostZero(origin, Nodes.subtract(slack, most)));
    below.ifPresent(most -> workspace.addAtMostZero(origin, Nodes.negate(Nodes.add(slack, most))));
    if (above.isEmpty() || below.isEmpty()) {
      workspace.draft().indicators().add(new Indicator(binary(origin).column(), slack.column()));
    }
  }

  /** Returns the sum of each other guard times its M, unless an M is missing or too large. */
  private Optional<Node> allowance(List<Node> guards, List<Interval> ranges, double sign) {
    double largest = -Workspace.LARGEST_M;
    double[] amounts = new double[ranges.size()];
    for (int k = 0; k < amounts.length; k++) {
      amounts[k] =
          Math.max(-Workspace.LARGEST_M, Workspace.tidied(ranges.get(k).times(sign).upper()));
      largest = Math.max(largest, amounts[k]);
    }
    if (largest > Workspace.LARGEST_M) {
      return Optional.empty();
    }
    Terms allowance = new Terms().add(largest, term.off());
    for (int k = 0; k < amounts.length; k++) {
      if (largest - amounts[k] > LEAST_SAVING * Math.abs(largest)) {
        allowance.add(amounts[k] - largest, guards.get(k));
      }
    }
    return Optional.of(allowance.sum());
  }

  /** Returns the guard as a column. */
  private Node binary(Origin origin) {
    if (binary == null) {
      binary = term.guard().isVariable() ? term.guard() : workspace.addBinary(origin, "term");
      workspace.addZero(origin, Nodes.subtract(binary, term.guard()));
    }
    return binary;
  }
}
