package dev.halfspace;

/** Who solves the continuous subproblems. */
public enum NlpEngine {
  /** The built-in interior-point method. */
  BUILTIN,
  /** The installed Ipopt library. */
  IPOPT,
}
