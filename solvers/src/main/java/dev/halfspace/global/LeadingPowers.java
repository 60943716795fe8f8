package dev.halfspace.global;

import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Bounds the free columns of a polynomial objective by a known value. Intervals see no bound in
 * {@code x⁴ - 3x² + x}, but half of the leading power outweighs the others, less a constant.
 */
final class LeadingPowers {
  /** A term that may lower the objective by {@code weight * |x|^degree}. */
  private record Lesser(int column, double weight, double degree) {}

  private LeadingPowers() {}

  /** Returns the program in a smaller box that keeps each point with an objective up to a value. */
  static Optional<Program> bounded(Program program, double value) {
    Node objective = program.objective().body();
    if (objective.op() != Op.SUM || !Double.isFinite(value)) {
      return Optional.empty();
    }
    Draft probe = program.draft();
    below(objective, program).ifPresent(body -> probe.add(Row.atMost("", body, value)));
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (probe.rows().size() == program.rows().size()
        || !Propagation.of(probe.build()).tighten(lower, upper)) {
      return Optional.empty();
    }
    Draft draft = program.draft();
    for (int j = 0; j < lower.length; j++) {
      draft.columns().set(j, program.column(j).withBounds(lower[j], upper[j]));
    }
    return Optional.of(draft.build());
  }

  private static Optional<Node> below(Node sum, Program program) {
    double[] degrees = new double[program.variableCount()];
    double[] weights = new double[degrees.length];
    for (int k = 0; k < sum.size(); k++) {
      Node term = sum.argument(k);
      int j = term.is(Curve.POW) ? columnOf(term) : -1;
      boolean open =
          j >= 0 && Double.isInfinite(program.column(j).upper() - program.column(j).lower());
      if (open
          && term.value() > Math.max(2, degrees[j])
          && term.value() % 2 == 0
          && sum.weight(k) > 0) {
        degrees[j] = term.value();
        weights[j] = sum.weight(k);
      }
    }
    Terms kept = new Terms().add(sum.value());
    List<Lesser> lesser = new ArrayList<>();
    for (int k = 0; k < sum.size(); k++) {
      Node term = sum.argument(k);
      double size = Math.abs(sum.weight(k));
      int j = columnOf(term);
      double degree = term.isVariable() ? 1 : term.value();
      if (j >= 0 && degree > 0 && degree < degrees[j]) {
        lesser.add(new Lesser(j, size, degree));
      } else if (term.op() == Op.MULTIPLY
          && isLed(term.argument(0), degrees)
          && isLed(term.argument(1), degrees)) {
        lesser.add(new Lesser(term.argument(0).column(), size / 2, 2));
        lesser.add(new Lesser(term.argument(1).column(), size / 2, 2));
      } else {
        boolean leads = j >= 0 && degree == degrees[j] && sum.weight(k) > 0;
        kept.add(leads ? sum.weight(k) / 2 : sum.weight(k), term);
      }
    }
    int[] counts = new int[degrees.length];
    lesser.forEach(term -> counts[term.column()]++);
    for (Lesser term : lesser) {
      int j = term.column();
      // From here on the term's share of the leading power is the larger.
      double reach =
          Math.pow(2 * counts[j] * term.weight() / weights[j], 1 / (degrees[j] - term.degree()));
      kept.add(-term.weight() * Math.pow(reach, term.degree()));
    }
    Node below = kept.sum();
    return lesser.isEmpty() || !Double.isFinite(below.value())
        ? Optional.empty()
        : Optional.of(below);
  }

  private static boolean isLed(Node factor, double[] degrees) {
    return factor.isVariable() && degrees[factor.column()] > 0;
  }

  /** Returns the column of a variable or of its power, and otherwise -1. */
  private static int columnOf(Node term) {
    Node base = term.is(Curve.POW) ? term.argument(0) : term;
    return base.isVariable() ? base.column() : -1;
  }
}
