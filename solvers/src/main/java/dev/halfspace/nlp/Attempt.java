package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One try at a reduced program.
 *
 * @param start a point inside the bounds, at which the functions are defined
 * @param warm an earlier solve of the whole program, for its duals
 */
record Attempt(
    ReducedNlp nlp,
    Manner manner,
    double[] start,
    @Nullable NlpResult warm,
    double tolerance,
    int iterationLimit,
    Budget budget) {

  /** Who makes attempts. */
  interface Engine {
    Outcome solve(Attempt attempt);
  }
}
