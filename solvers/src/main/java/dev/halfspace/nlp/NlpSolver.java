package dev.halfspace.nlp;

import dev.halfspace.NlpEngine;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;

/**
 * Solves one smooth program locally, again and again, in different boxes. Integrality and
 * indicators are ignored, and the given bounds stand in for the columns' own. Not thread-safe.
 */
public interface NlpSolver {
  static NlpSolver of(Program smooth, Options options) {
    double tolerance = options.get(Option.FEAS_TOL);
    Attempt.Engine engine =
        options.get(Option.NLP) == NlpEngine.IPOPT ? Ipopt.installed() : Phases.ENGINE;
    return new PresolvingSolver(
        smooth, tolerance, engine, new Smoothing(smooth, tolerance, engine));
  }

  /** Caps the iterations of each later solve, for a caller that has other things to try. */
  void limitIterations(int most);

  /** Solves from a start point, which need be neither feasible nor in the functions' domains. */
  NlpResult solve(double[] lower, double[] upper, double[] start, Budget budget);

  /** Solves from the point and the duals of an earlier solve in a nearby box. */
  NlpResult solve(double[] lower, double[] upper, NlpResult warm, Budget budget);

  /**
   * Minimises the violation of the nonlinear rows, and of the linear ones too if they cannot hold.
   * The status is {@code OPTIMAL} at a minimum, whether or not its violation is zero.
   */
  NlpResult leastViolation(double[] lower, double[] upper, double[] start, Budget budget);
}
