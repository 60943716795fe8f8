package dev.halfspace.reformulate;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.Disjunctions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What {@code auto} does. The hull pays where it describes a block of the model exactly, or costs
 * no more columns than big-M. Where disjunctions share their variables, the intersection of their
 * hulls is little tighter than big-M, and far larger.
 */
final class FormChoice {
  private final Workspace workspace;

  /** For each column, how many disjunctions need a copy of it. */
  private final int[] copiers;

  FormChoice(Workspace workspace, List<Disjunction> disjunctions) {
    this.workspace = workspace;
    copiers = new int[workspace.draft().columns().size()];
    for (Disjunction disjunction : disjunctions) {
      for (int j : copiedColumns(disjunction)) {
        copiers[j]++;
      }
    }
  }

  Disjunctions of(Disjunction disjunction) {
    boolean separate = true;
    for (int j : copiedColumns(disjunction)) {
      separate &= copiers[j] <= 1;
    }
    boolean wild = false;
    boolean balls = true;
    for (Term term : disjunction.terms()) {
      for (Term.Comparison comparison : term.comparisons()) {
        Node body = comparison.body();
        if (!body.isAffine()) {
          wild |=
              !workspace.isDefinedEverywhere(body)
                  || workspace.range(Affine.restOf(body)).magnitude() > Workspace.LARGEST_M;
          balls &= ConicForms.isEllipsoid(body);
        }
      }
    }
    if (wild && !balls) {
      return Disjunctions.CONIC_HULL;
    }
    if (separate) {
      return Disjunctions.HULL;
    }
    return balls ? Disjunctions.CONIC_BIG_M : Disjunctions.BIG_M;
  }

  /** A variable needs no copy in a term that only bounds it, or when the other term fixes it. */
  private Set<Integer> copiedColumns(Disjunction disjunction) {
    List<Term> terms = disjunction.terms();
    Set<Integer> copied = new HashSet<>();
    for (int k = 0; k < terms.size(); k++) {
      Term other = terms.size() == 2 ? terms.get(1 - k) : null;
      for (Term.Comparison comparison : terms.get(k).comparisons()) {
        int[] columns = Tape.of(comparison.body()).columns();
        for (int j : columns.length == 1 && comparison.body().isAffine() ? new int[0] : columns) {
          if (other == null || !other.box().bounds(j, workspace).isPoint()) {
            copied.add(j);
          }
        }
      }
    }
    return copied;
  }
}
