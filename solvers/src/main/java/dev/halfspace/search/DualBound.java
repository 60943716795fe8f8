package dev.halfspace.search;

import dev.halfspace.derivative.Evaluator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.nlp.NlpResult;
import java.util.ArrayList;
import java.util.List;

/**
 * The bound that an NLP's multipliers give on a convex program: the Lagrangian, less what its
 * remaining slope could gain. It rests on no solver's claim to have converged.
 */
public final class DualBound {
  /** A slope below this share of the terms that cancel in it is that of a stationary point. */
  private static final double STATIONARY = 1e-6;

  private final Program program;
  private final Evaluator evaluator;

  public DualBound(Program program) {
    this.program = program;
    List<Node> functions = new ArrayList<>();
    for (Row row : program.rows()) {
      functions.add(row.written());
    }
    functions.add(program.objective().written());
    evaluator = Evaluator.of(program.variableCount(), functions);
  }

  /** Returns the bound within a box, or minus infinity. */
  public double of(NlpResult result, double[] lower, double[] upper) {
    double[] x = result.x();
    int rows = program.rows().size();
    double[] values = new double[rows + 1];
    double[] jacobian = new double[evaluator.jacobianColumns().length];
    evaluator.values(x, values);
    evaluator.jacobian(x, jacobian);
    double[] slope = new double[x.length];
    double[] size = new double[x.length];
    double bound = 0;
    for (int i = 0; i <= rows; i++) {
      double dual = i == rows ? 1 : result.rowDuals()[i];
      double limit = i == rows ? 0 : dual > 0 ? program.row(i).upper() : program.row(i).lower();
      if (dual != 0 && Double.isFinite(limit)) {
        bound += dual * (values[i] - limit);
        for (int k = evaluator.jacobianStart()[i]; k < evaluator.jacobianStart()[i + 1]; k++) {
          slope[evaluator.jacobianColumns()[k]] += dual * jacobian[k];
          size[evaluator.jacobianColumns()[k]] += Math.abs(dual * jacobian[k]);
        }
      }
    }
    for (int j = 0; j < x.length; j++) {
      double reach = slope[j] > 0 ? x[j] - lower[j] : upper[j] - x[j];
      // No computed slope is exactly zero, so a stationary one is followed only on x's own scale.
      if (Math.abs(slope[j]) <= STATIONARY * Math.max(1, size[j])) {
        reach = Math.min(reach, Math.max(1, Math.abs(x[j])));
      }
      bound -= slope[j] == 0 || lower[j] == upper[j] ? 0 : Math.abs(slope[j]) * reach;
    }
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }
}
