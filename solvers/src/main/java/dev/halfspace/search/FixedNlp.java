package dev.halfspace.search;

import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import java.util.HashSet;
import java.util.Set;

/** Solves the NLP of each assignment once, or else its feasibility problem, and cuts there. */
public final class FixedNlp implements Subproblem {
  private final Workspace workspace;

  private final Set<Assignment> visited = new HashSet<>();

  public FixedNlp(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public boolean visit(double[] x) {
    if (!visited.add(workspace.nlps().assignmentOf(x))) {
      return false;
    }
    NlpResult result = workspace.nlps().fixedAt(x);
    if (result.status() != NlpStatus.OPTIMAL && result.status() != NlpStatus.INFEASIBLE) {
      return false;
    }
    workspace.cuts().atNlp(result);
    return true;
  }
}
