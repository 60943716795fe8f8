package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Splits each variable of a disjunction into a part for each term, which lies within the term's
 * bounds times its guard. Only a term that needs its part in a row gets a column for it; the other
 * terms share what is left of the variable.
 */
final class Copies {
  private final Workspace workspace;
  private final Disjunction disjunction;
  private final Map<Term, Map<Integer, Node>> parts = new HashMap<>();

  /** Adds the columns and rows, given the columns that each term needs a part of. */
  Copies(Workspace workspace, Disjunction disjunction, Map<Term, Set<Integer>> needs) {
    this.workspace = workspace;
    this.disjunction = disjunction;
    Map<Integer, List<Term>> bounding = new TreeMap<>();
    for (Term term : disjunction.terms()) {
      parts.put(term, new HashMap<>());
      for (int j : term.comparisons().isEmpty() ? new int[0] : term.box().columns()) {
        bounding.computeIfAbsent(j, unused -> new ArrayList<>()).add(term);
      }
    }
    bounding.forEach((j, terms) -> split(j, terms, needs));
  }

  /** Returns whether a bound can multiply a guard. */
  static boolean isUsable(double bound) {
    return Math.abs(bound) <= Workspace.LARGEST_M;
  }

  /** Returns an affine function of the variables as one of a term's parts and guard. */
  Node homogenised(Node function, Term term) {
    Affine affine = Affine.partOf(function);
    Map<Integer, Node> own = Objects.requireNonNull(parts.get(term));
    Terms sum = new Terms().add(affine.constant(), term.guard());
    for (int k = 0; k < affine.size(); k++) {
      sum.add(affine.weights()[k], Objects.requireNonNull(own.get(affine.columns()[k])));
    }
    return sum.sum();
  }

  private void split(int column, List<Term> terms, Map<Term, Set<Integer>> needs) {
    Origin origin = disjunction.origin();
    Interval known = workspace.bounds(column);
    Terms rest = new Terms().add(1, column);
    List<Term> copying = new ArrayList<>();
    List<Term> sharing = new ArrayList<>();
    for (Term term : terms) {
      Interval bounds = term.box().bounds(column, workspace);
      if (bounds.isPoint() && isUsable(bounds.lower())) {
        setPart(term, column, Nodes.scale(bounds.lower(), term.guard()));
        rest.add(-bounds.lower(), term.guard());
      } else {
        (needs.getOrDefault(term, Set.of()).contains(column) ? copying : sharing).add(term);
      }
    }
    boolean nothingLeft =
        sharing.isEmpty()
            && terms.size() == disjunction.terms().size()
            && isUsable(known.magnitude());
    for (Term term : copying) {
      Interval bounds = term.box().bounds(column, workspace);
      Node part =
          nothingLeft && copying.size() == 1
              ? rest.sum()
              : workspace.addColumn(origin, "part", bounds.hull(Interval.point(0)));
      setPart(term, column, part);
      rest.add(-1, part);
      confine(
          part,
          known,
          Nodes.scale(bounds.lower(), term.guard()),
          Nodes.scale(bounds.upper(), term.guard()));
    }
    if (nothingLeft) {
      workspace.addZero(origin, rest.sum());
      return;
    }
    Terms least = new Terms();
    Terms most = new Terms();
    Terms silent = new Terms().add(1);
    for (Term term : terms) {
      silent.add(-1, term.guard());
    }
    for (Term term : sharing) {
      least.add(term.box().bounds(column, workspace).lower(), term.guard());
      most.add(term.box().bounds(column, workspace).upper(), term.guard());
    }
    Node others = silent.sum();
    confine(
        rest.sum(),
        known,
        least.add(known.lower(), others).sum(),
        most.add(known.upper(), others).sum());
  }

  /** Holds a part between two functions, on each side where the variable has a usable bound. */
  private void confine(Node part, Interval known, Node least, Node most) {
    if (isUsable(known.lower())) {
      workspace.addAtMostZero(disjunction.origin(), Nodes.subtract(least, part));
    }
    if (isUsable(known.upper())) {
      workspace.addAtMostZero(disjunction.origin(), Nodes.subtract(part, most));
    }
  }

  private void setPart(Term term, int column, Node part) {
    Objects.requireNonNull(parts.get(term)).put(column, part);
  }
}
