package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import java.util.ArrayList;
import java.util.List;

/** Terms whose guards sum to 1. */
record Disjunction(Origin origin, List<Term> terms) {
  /**
   * Derives each term's bounds, and those that hold whichever is chosen.
   *
   * @return whether a column gained a bound where it had none
   */
  boolean tighten(Workspace workspace) {
    List<Term> possible = new ArrayList<>();
    for (Term term : terms) {
      term.tighten(workspace);
      if (term.isPossible()) {
        possible.add(term);
      }
    }
    boolean gained = false;
    int[] columns = possible.isEmpty() ? new int[0] : possible.get(0).box().columns();
    for (int j : columns) {
      Interval known = workspace.bounds(j);
      Interval union = Interval.EMPTY;
      for (int k = 0; k < possible.size() && !union.equals(known); k++) {
        union = union.hull(possible.get(k).box().bounds(j, workspace));
      }
      gained |= Double.isInfinite(known.lower()) && Double.isFinite(union.lower());
      gained |= Double.isInfinite(known.upper()) && Double.isFinite(union.upper());
      workspace.setBounds(j, union);
    }
    workspace.relyOn(columns);
    return gained;
  }

  /** Rules out the terms that can never be chosen, and returns the rest. */
  Disjunction withoutImpossibleTerms(Workspace workspace) {
    List<Term> possible = new ArrayList<>();
    for (Term term : terms) {
      if (term.isPossible()) {
        possible.add(term);
      } else {
        workspace.addAtMostZero(origin, term.guard());
      }
    }
    return new Disjunction(origin, possible);
  }
}
