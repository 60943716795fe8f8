package dev.halfspace.samples.papers;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The oracle of de Oliveira's Table 1: the largest of all inequalities, the linear ones too. */
final class LargestViolation implements Oracle {
  private final Evaluator excesses;

  private LargestViolation(Evaluator excesses) {
    this.excesses = excesses;
  }

  /** Returns a convex model with one row, on this oracle, in the place of its inequalities. */
  static Program hidingInequalities(Program model) {
    Draft draft = Convexity.of(model, true).convexForm().draft();
    List<Node> excesses = new ArrayList<>();
    for (Row row : draft.rows()) {
      if (row.lower() < row.upper() && Double.isFinite(row.upper())) {
        excesses.add(Nodes.affine(1, row.body(), -row.upper()));
      }
      if (row.lower() < row.upper() && Double.isFinite(row.lower())) {
        excesses.add(Nodes.affine(-1, row.body(), row.lower()));
      }
    }
    if (excesses.isEmpty()) {
      return model;
    }
    Node[] columns = new Node[draft.columns().size()];
    Arrays.setAll(columns, Nodes::variable);
    Oracle oracle = new LargestViolation(Evaluator.of(columns.length, excesses));
    draft.rows().removeIf(row -> row.lower() < row.upper());
    draft.add(
        Row.atMost("largest", Nodes.oracle(new BlackBox(oracle, true, Source.NONE), columns), 0));
    return draft.build();
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    double[] values = new double[excesses.functionCount()];
    double[] slopes = new double[excesses.jacobianColumns().length];
    excesses.values(x, values);
    excesses.jacobian(x, slopes);
    int worst = 0;
    for (int i = 1; i < values.length; i++) {
      worst = values[i] > values[worst] ? i : worst;
    }
    Arrays.fill(gradient, 0);
    for (int k = excesses.jacobianStart()[worst]; k < excesses.jacobianStart()[worst + 1]; k++) {
      gradient[excesses.jacobianColumns()[k]] = slopes[k];
    }
    return values[worst];
  }
}
