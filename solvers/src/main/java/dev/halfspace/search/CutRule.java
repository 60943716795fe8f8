package dev.halfspace.search;

import dev.halfspace.nlp.NlpResult;

/** The part that turns points into cuts, which it adds to the pool. */
public interface CutRule {
  /** Cuts at the solution of a fixed NLP, or of its feasibility problem. */
  void atNlp(NlpResult result);

  /** Cuts off a master's point that no subproblem dealt with; returns whether a cut is new. */
  boolean atMaster(double[] x);
}
