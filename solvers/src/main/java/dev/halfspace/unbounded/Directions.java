package dev.halfspace.unbounded;

import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Guesses the directions in which a program may be unbounded. A {@link Ray} checks each. */
final class Directions {
  private static final int MOST_AXES_TRIED = 10;

  private Directions() {}

  static List<double[]> of(Program program, Budget budget) {
    List<double[]> directions = new ArrayList<>();
    List<Node> curved = new ArrayList<>();
    for (Node body : program.bodies()) {
      curved.add(Affine.restOf(body));
    }
    Tape tape = Tape.of(curved);
    List<Node> columns = Arrays.stream(tape.columns()).mapToObj(Nodes::variable).toList();
    List<Node> arguments = tape.affineArguments();
    recession(program, budget, columns).ifPresent(directions::add);
    if (arguments.stream().anyMatch(argument -> argument.size() > 1)) {
      recession(program, budget, arguments).ifPresent(directions::add);
    }
    recession(program, budget, List.of()).ifPresent(directions::add);
    double[] together = new double[program.variableCount()];
    for (int j : Tape.of(program.objective().body()).columns()) {
      Column column = program.column(j);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (Double.isInfinite(sign > 0 ? column.upper() : column.lower())) {
          together[j] = sign;
          if (directions.size() < MOST_AXES_TRIED) {
            directions.add(new double[together.length]);
            directions.get(directions.size() - 1)[j] = sign;
          }
        }
      }
    }
    directions.add(together);
    return directions;
  }

  /**
   * Returns a direction that improves the objective's linear part and harms no row's, while some
   * affine functions stay still.
   */
  private static Optional<double[]> recession(Program program, Budget budget, List<Node> still) {
    double[] lower = new double[program.variableCount()];
    double[] upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = Double.isInfinite(program.column(j).lower()) ? -1 : 0;
      upper[j] = Double.isInfinite(program.column(j).upper()) ? 1 : 0;
    }
    List<LinearRow> rows = new ArrayList<>();
    for (Node function : still) {
      Affine part = Affine.partOf(function);
      rows.add(new LinearRow(part.columns(), part.weights(), 0, 0));
    }
    for (Row row : program.rows()) {
      Affine part = Affine.partOf(row.body());
      if (row.isLinear() || !still.isEmpty()) {
        double low = Double.isFinite(row.lower()) ? 0 : row.lower();
        double high = Double.isFinite(row.upper()) ? 0 : row.upper();
        rows.add(new LinearRow(part.columns(), part.weights(), low, high));
      }
    }
    Affine objective = Affine.partOf(program.objective().body());
    try (Lp lp = Engines.lp()) {
      lp.addColumns(lower, upper);
      lp.addRows(rows);
      lp.setObjective(new Affine(objective.columns(), objective.weights(), 0));
      boolean found = lp.solve(budget) == Outcome.OPTIMAL && lp.objective() < 0;
      return found ? Optional.of(lp.point()) : Optional.empty();
    }
  }
}
