package dev.halfspace.qubo.method;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.qubo.encoding.BitProgram;
import java.util.Arrays;

/**
 * A program split for {@link Admm}. Polynomials in the integers alone go to the discrete block, and
 * all else to the continuous one, where the integers are relaxed. Both keep the columns in place.
 */
final class Blocks {
  private final int[] integers;
  private final Draft discrete = new Draft("discrete block");
  private final Node discreteCost;
  private final Program continuous;

  /** The bounds are the program's own, or tighter. */
  Blocks(Program program, double[] lower, double[] upper) {
    integers = program.integerColumns();
    Draft relaxed = new Draft("continuous block");
    for (int j = 0; j < lower.length; j++) {
      Column column = program.column(j).withBounds(lower[j], upper[j]);
      relaxed.add(column);
      discrete.add(column.integer() ? column : Column.binary(column.name()).withBounds(0, 0));
    }
    for (Row row : program.rows()) {
      boolean sampled = isDiscrete(row.body(), program);
      if (sampled) {
        discrete.add(row);
      }
      if (!sampled || row.isLinear()) {
        relaxed.add(row);
      }
    }
    Terms sampledCost = new Terms();
    Terms otherCost = new Terms();
    Node cost = program.objective().body();
    boolean sum = cost.op() == Op.SUM;
    for (int k = 0; k < (sum ? cost.size() : 1); k++) {
      Node term = sum ? cost.argument(k) : cost;
      (isDiscrete(term, program) ? sampledCost : otherCost).add(sum ? cost.weight(k) : 1, term);
    }
    discreteCost = sampledCost.sum();
    // The weight and the targets are columns that each solve fixes, so one NLP solver serves all.
    Node weight = relaxed.add(Column.continuous("rho", 0, Double.POSITIVE_INFINITY));
    for (int j : integers) {
      Node target = relaxed.add(Column.continuous("target", 0, 0));
      otherCost.add(
          0.5, Nodes.multiply(weight, Nodes.pow(Nodes.subtract(Nodes.variable(j), target), 2)));
    }
    relaxed.setObjective(Objective.minimize(otherCost.sum()));
    continuous = relaxed.build();
  }

  private static boolean isDiscrete(Node function, Program program) {
    return Arrays.stream(Tape.of(function).columns()).allMatch(j -> program.column(j).integer())
        && BitProgram.canHold(function);
  }

  /** Returns the discrete block, drawn towards the targets by {@code rho/2 |x - targets|²}. */
  Program discrete(double rho, double[] targets) {
    Terms cost = new Terms().add(1, discreteCost);
    for (int k = 0; k < integers.length; k++) {
      cost.add(rho / 2, Nodes.pow(Nodes.affine(1, Nodes.variable(integers[k]), -targets[k]), 2));
    }
    discrete.setObjective(Objective.minimize(cost.sum()));
    return discrete.build();
  }

  Program continuous() {
    return continuous;
  }

  /** Returns values of the program's columns, followed by those that set the continuous block. */
  static double[] withParameters(double[] values, double rho, double[] targets) {
    double[] all = Arrays.copyOf(values, values.length + 1 + targets.length);
    all[values.length] = rho;
    System.arraycopy(targets, 0, all, values.length + 1, targets.length);
    return all;
  }
}
