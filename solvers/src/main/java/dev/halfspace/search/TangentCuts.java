package dev.halfspace.search;

import dev.halfspace.nlp.NlpResult;

/**
 * Tangents: of the active and violated rows at an NLP's solution, of the violated ones elsewhere.
 */
public record TangentCuts(Workspace workspace) implements CutRule {
  /** An interior-point solution leaves an active row about this slack. */
  public static final double ACTIVE = -1e-3;

  @Override
  public void atNlp(NlpResult result) {
    workspace.linearizeAt(workspace.formulation().extend(result.x()), ACTIVE);
  }

  @Override
  public boolean atMaster(double[] x) {
    return workspace.cutOff(x);
  }
}
