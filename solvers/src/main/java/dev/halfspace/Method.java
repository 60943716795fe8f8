package dev.halfspace;

/** How to solve. In text a method is written in lower case, with hyphens: {@code lp-nlp}. */
public enum Method {
  /** Chooses by the model's structure. */
  AUTO,
  /** Outer approximation. */
  OA,
  /** LP/NLP branch and bound: outer approximation in one tree. */
  LP_NLP,
  /** Branch and bound over NLPs. */
  NLP_BB,
  /** Extended cutting planes. */
  ECP,
  /** Extended supporting hyperplanes. */
  ESH,
  /** Generalised Benders decomposition. */
  GBD,
  /** Partial surrogate cuts. */
  PSC,
  /** The center-cut algorithm. */
  CENTER_CUT,
  /** The feasibility pump. */
  PUMP,
  /** Regularised outer approximation. */
  ROA,
  /** Regularised LP/NLP branch and bound. */
  RLP_NLP,
  /** The extended level bundle method. */
  LEVEL_BUNDLE,
  /** Global outer approximation. */
  GOA,
  /** Global LP/NLP branch and bound. */
  GLP_NLP,
  /** Spatial branch and bound. */
  SPATIAL,
  /** Logic-based outer approximation. */
  LOA,
  /** Discrete steepest descent. */
  DSDA,
  /** Simulated annealing on a QUBO. */
  ANNEAL,
  /** The quantum approximate optimisation algorithm, simulated. */
  QAOA,
  /** The variational quantum eigensolver, simulated. */
  VQE,
  /** Alternation between a QUBO and a continuous problem. */
  ADMM,
  /** Seeks a good point, and no proof. */
  LOCAL
}
