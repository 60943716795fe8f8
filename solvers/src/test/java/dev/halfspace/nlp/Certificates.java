package dev.halfspace.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.derivative.Derivatives;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;

/** Checks a result against the first-order conditions, with derivatives of its own. */
final class Certificates {
  private Certificates() {}

  /** On a convex program these conditions prove the status, whichever of the two it is. */
  static void verify(
      Program program, double[] lower, double[] upper, NlpResult result, String label) {
    assertThat(result.status()).as(label).isIn(NlpStatus.OPTIMAL, NlpStatus.INFEASIBLE);
    double[] x = result.x();
    Node objective = program.objective().body();
    double weight = result.isOptimal() ? 1 : 0;
    double bound = weight * value(objective, x);
    for (int i = 0; i < program.rows().size(); i++) {
      double dual = result.rowDuals()[i];
      double limit = dual > 0 ? program.row(i).upper() : program.row(i).lower();
      bound += dual == 0 ? 0 : dual * (value(program.row(i).body(), x) - limit);
    }
    for (int j = 0; j < x.length; j++) {
      assertThat(x[j]).as(label).isBetween(lower[j], upper[j]);
      double slope = weight * value(Derivatives.of(objective, j), x);
      double size = 1 + Math.abs(slope);
      for (int i = 0; i < program.rows().size(); i++) {
        double term = result.rowDuals()[i] * value(Derivatives.of(program.row(i).body(), j), x);
        slope += term;
        size += Math.abs(term);
      }
      assertThat(result.boundDuals()[j]).as(label).isCloseTo(-slope, within(1e-9 * size));
      bound -= Math.abs(slope) * Math.min(10, slope > 0 ? x[j] - lower[j] : upper[j] - x[j]);
    }
    if (result.isOptimal()) {
      assertThat(result.violation()).as(label).isLessThanOrEqualTo(1e-6);
      assertThat(bound)
          .as(label)
          .isCloseTo(result.objective(), within(1e-4 * Math.max(10, Math.abs(bound))));
    } else {
      assertThat(bound)
          .as(label)
          .isPositive()
          .isCloseTo(result.objective(), within(1e-2 * result.objective() + 1e-5));
    }
  }

  private static double value(Node function, double[] x) {
    return Tape.of(function).rootValues(x, 0)[0];
  }
}
