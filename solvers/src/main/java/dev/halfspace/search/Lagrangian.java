package dev.halfspace.search;

import dev.halfspace.analysis.Quadratic;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.nlp.NlpResult;
import java.util.ArrayList;
import java.util.List;

/** A program's objective plus its rows weighted by an NLP's multipliers, at that NLP's solution. */
public final class Lagrangian {
  private final Program program;
  private final Evaluator evaluator;

  /**
   * The first-order expansion.
   *
   * @param size for each column, the sum of the absolute values of what makes up its slope
   */
  public record Tangent(double value, double[] slope, double[] size) {}

  public Lagrangian(Program program) {
    this.program = program;
    List<Node> functions = new ArrayList<>();
    for (Row row : program.rows()) {
      functions.add(row.written());
    }
    functions.add(program.objective().written());
    evaluator = Evaluator.of(program.variableCount(), functions);
  }

  /** Returns the tangent, with the objective weighted by 1, or by 0 for a feasibility problem. */
  public Tangent firstOrder(NlpResult result, double objectiveWeight) {
    double[] x = result.x();
    double[] weights = weights(result, objectiveWeight);
    double[] values = new double[weights.length];
    int[] start = evaluator.jacobianStart();
    int[] columns = evaluator.jacobianColumns();
    double[] jacobian = new double[columns.length];
    evaluator.values(x, values);
    evaluator.jacobian(x, jacobian);
    double[] slope = new double[x.length];
    double[] size = new double[x.length];
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        value += weights[i] * (values[i] - limit(i, weights[i]));
        for (int k = start[i]; k < start[i + 1]; k++) {
          slope[columns[k]] += weights[i] * jacobian[k];
          size[columns[k]] += Math.abs(weights[i] * jacobian[k]);
        }
      }
    }
    return new Tangent(value, slope, size);
  }

  /** Returns half the Hessian's quadratic form, without the entries that are not finite. */
  public Quadratic secondOrder(NlpResult result) {
    int[] rows = evaluator.hessianRows();
    int[] columns = evaluator.hessianColumns();
    double[] hessian = new double[rows.length];
    evaluator.hessian(result.x(), weights(result, 1), hessian);
    Terms terms = new Terms();
    for (int k = 0; k < rows.length; k++) {
      if (Double.isFinite(hessian[k])) {
        Node product = Nodes.multiply(Nodes.variable(rows[k]), Nodes.variable(columns[k]));
        terms.add(rows[k] == columns[k] ? hessian[k] / 2 : hessian[k], product);
      }
    }
    return Quadratic.of(terms.sum()).orElseThrow();
  }

  /** A multiplier whose sign belongs to a missing limit is rounding, and counts as zero. */
  private double[] weights(NlpResult result, double objectiveWeight) {
    double[] weights = new double[evaluator.functionCount()];
    for (int i = 0; i < weights.length - 1; i++) {
      double dual = result.rowDuals()[i];
      weights[i] = Double.isFinite(limit(i, dual)) ? dual : 0;
    }
    weights[weights.length - 1] = objectiveWeight;
    return weights;
  }

  private double limit(int i, double dual) {
    if (i == program.rows().size()) {
      return 0;
    }
    return dual > 0 ? program.row(i).upper() : program.row(i).lower();
  }
}
