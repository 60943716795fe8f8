package dev.halfspace.samples.benchmark;

import dev.halfspace.derivative.Evaluator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one Newton step asks of a model: values, Jacobian and Hessian, each time at a new point. */
final class Round {
  private final Evaluator evaluator;
  private final double[][] points;
  private final double[] weights;
  private int turn;

  final double[] values;
  final double[] jacobian;
  final double[] hessian;

  Round(Program program) {
    List<Node> functions = new ArrayList<>();
    for (Row row : program.rows()) {
      functions.add(row.written());
    }
    functions.add(program.objective().written());
    evaluator = Evaluator.of(program.variableCount(), functions);
    points = new double[][] {shifted(program, 1e-3), shifted(program, 2e-3)};
    weights = new double[functions.size()];
    Arrays.fill(weights, 1);
    values = new double[functions.size()];
    jacobian = new double[evaluator.jacobianColumns().length];
    hessian = new double[evaluator.hessianRows().length];
  }

  private static double[] shifted(Program program, double shift) {
    return Arrays.stream(program.startPoint()).map(start -> start + shift).toArray();
  }

  /** Runs a round and returns a number that depends on each of its parts. */
  double run() {
    turn = 1 - turn;
    double[] x = points[turn];
    evaluator.values(x, values);
    evaluator.jacobian(x, jacobian);
    evaluator.hessian(x, weights, hessian);
    return values[0] + jacobian[0] + hessian[0];
  }
}
