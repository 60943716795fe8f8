package dev.halfspace.problem;

/** How a disjunction becomes rows. */
public enum Disjunctions {
  /** Chooses for each disjunction. */
  AUTO,
  /** Relaxes the rows of a term that is not chosen, by amounts derived from the bounds. */
  BIG_M,
  /** Gives each term its own copy of the variables, under the ε-perspective. */
  HULL,
  /** As {@link #BIG_M}, with a cone relaxed along its own axis. */
  CONIC_BIG_M,
  /** As {@link #HULL}, with the exact perspective of a cone. */
  CONIC_HULL
}
