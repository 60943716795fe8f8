package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves a model unbounded by a half-line from a checked point; {@link Ray} does the checking. */
public final class Rays {
  private static final int MOST_AXES_TRIED = 10;

  /** An objective below minus this bears out a claim of unboundedness. */
  private static final double FAR = 1e12;

  private Rays() {}

  /** Tries some directions from the task's incumbent, and tells the ledger of one that holds. */
  public static void seek(Task task) {
    Program program = task.program();
    Optional<double[]> origin = task.incumbent();
    Node objective = program.objective().body();
    if (origin.isEmpty()
        || !task.isProving()
        || task.lowerBound() > Double.NEGATIVE_INFINITY
        || Intervals.of(objective, program.lowerBounds(), program.upperBounds()).lower()
            > Double.NEGATIVE_INFINITY) {
      return;
    }
    // The ledger has checked the user's columns alone, not those that reformulations added.
    PointCheck check = new PointCheck(program, task.get(Option.FEAS_TOL));
    PointCheck.Verdict start = check.check(origin.get());
    if (!check.accepts(start)) {
      return;
    }
    for (double[] direction : directions(task)) {
      if (!task.budget().expired()
          && new Ray(program, start.point(), direction).provesUnbounded()) {
        int j = 0;
        while (direction[j] == 0) {
          j++;
        }
        task.ledger()
            .proveUnbounded(
                "The objective improves without end along a checked ray, on which '"
                    + program.column(j).name()
                    + (direction[j] > 0 ? "' grows." : "' falls."));
        return;
      }
    }
  }

  /**
   * Settles a search whose relaxation was unbounded, and returns the bound that is left.
   *
   * @param claimed whether SCIP took the model itself to be unbounded
   */
  static double afterUnboundedSearch(Task task, boolean claimed) {
    if (task.upperBound() == Double.POSITIVE_INFINITY
        && !task.program().objective().body().isConstant()) {
      Draft draft = task.program().draft();
      draft.setObjective(Objective.NONE);
      Task anyPoint = task.subtask(draft.build());
      if (Spatial.bound(anyPoint) == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      anyPoint.incumbent().ifPresent(task::offer);
    }
    seek(task);
    if (claimed && !task.isDone() && hasFarBetterPoint(task)) {
      task.ledger()
          .proveUnbounded("SCIP proves the objective unbounded, and a checked point bears it out.");
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** SCIP also claims a ray where only its relaxation has one, so it has to show a far point. */
  private static boolean hasFarBetterPoint(Task task) {
    if (task.upperBound() > -FAR) {
      Draft draft = task.program().draft();
      draft.add(Row.atMost("far", task.program().objective().body(), -2 * FAR));
      draft.setObjective(Objective.NONE);
      Task search = task.subtask(draft.build());
      Spatial.bound(search.with(task.budget().limitedTo(task.budget().remaining() / 2)));
      search.incumbent().ifPresent(task::offer);
    }
    return task.upperBound() <= -FAR;
  }

  private static List<double[]> directions(Task task) {
    Program program = task.program();
    List<double[]> directions = new ArrayList<>();
    List<Node> curved = new ArrayList<>();
    for (Node body : program.bodies()) {
      curved.add(Affine.restOf(body));
    }
    recession(task, Tape.of(curved).columns()).ifPresent(directions::add);
    recession(task, new int[0]).ifPresent(directions::add);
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

  /** Returns a direction that improves the objective's linear part and harms no row's. */
  private static Optional<double[]> recession(Task task, int[] still) {
    Program program = task.program();
    double[] lower = new double[program.variableCount()];
    double[] upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = Double.isInfinite(program.column(j).lower()) ? -1 : 0;
      upper[j] = Double.isInfinite(program.column(j).upper()) ? 1 : 0;
    }
    for (int j : still) {
      lower[j] = 0;
      upper[j] = 0;
    }
    List<LinearRow> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      Affine part = Affine.partOf(row.body());
      if (row.isLinear() || still.length > 0) {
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
      boolean found = lp.solve(task.budget()) == Outcome.OPTIMAL && lp.objective() < 0;
      return found ? Optional.of(lp.point()) : Optional.empty();
    }
  }
}
