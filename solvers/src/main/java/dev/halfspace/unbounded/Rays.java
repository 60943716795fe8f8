package dev.halfspace.unbounded;

import dev.halfspace.Option;
import dev.halfspace.Status;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.FarPoints;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves a model unbounded from a checked point; {@link Ray} and {@link Poles} do the checking. */
public final class Rays {
  private static final int MOST_AXES_TRIED = 10;

  /** The engines take a limit from here on for none. */
  private static final double HUGE = 1e20;

  /** A small model whose point has run off gets these seconds past the limit, to void its bound. */
  private static final double OVERTIME = 0.2;

  private static final int FEW_COLUMNS = 50;

  private Rays() {}

  /** Tries some ways out from the task's incumbent, and tells the ledger of one that holds. */
  public static void seek(Task task) {
    if (task.lowerBound() == Double.NEGATIVE_INFINITY) {
      seek(task, true);
    }
  }

  /**
   * Looks again once a method has ended. An engine's bound ignores what lies very near a pole or
   * very far out, so a way out from the best point overrules it.
   */
  public static void review(Task task) {
    Optional<double[]> best = task.incumbent();
    if (best.isEmpty() || task.ledger().status() == Status.UNBOUNDED) {
      return;
    }
    if (task.budget().expired()) {
      if (!task.budget().isCancelled()
          && best.get().length <= FEW_COLUMNS
          && FarPoints.isFar(task.program(), best.get())) {
        seek(task.with(Budget.of(task.options()).limitedTo(OVERTIME)), true);
      }
      return;
    }
    boolean doubtful = !task.ledger().isSettled() || FarPoints.isFar(task.program(), best.get());
    if (doubtful || Poles.arePossible(task.program())) {
      seek(task, doubtful);
    }
  }

  private static void seek(Task task, boolean alongRays) {
    Program given = task.program();
    Optional<double[]> origin = task.incumbent();
    if (origin.isEmpty()
        || !task.isProving()
        || Intervals.of(given.objective().body(), given.lowerBounds(), given.upperBounds()).lower()
            > Double.NEGATIVE_INFINITY) {
      return;
    }
    // The ledger has checked the user's columns alone, not those that reformulations added.
    PointCheck check = new PointCheck(given, task.get(Option.FEAS_TOL));
    PointCheck.Verdict start = check.check(origin.get());
    if (!check.accepts(start)) {
      return;
    }
    Program program = Followers.without(given);
    if (new Poles(program, start.point()).proveUnbounded()) {
      task.ledger().proveUnbounded("The objective improves without end towards a pole.");
      return;
    }
    for (double[] direction :
        alongRays ? directions(program, task.budget()) : List.<double[]>of()) {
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

  /** Returns whether no limit is so large that an engine's ray may ignore it. */
  public static boolean enginesSeeAllLimits(Program program) {
    return program.columns().stream().noneMatch(c -> isHuge(c.lower()) || isHuge(c.upper()))
        && program.rows().stream().noneMatch(row -> isHuge(row.lower()) || isHuge(row.upper()));
  }

  private static boolean isHuge(double limit) {
    return Double.isFinite(limit) && Math.abs(limit) >= HUGE;
  }

  private static List<double[]> directions(Program program, Budget budget) {
    List<double[]> directions = new ArrayList<>();
    List<Node> curved = new ArrayList<>();
    for (Node body : program.bodies()) {
      curved.add(Affine.restOf(body));
    }
    recession(program, budget, Tape.of(curved).columns()).ifPresent(directions::add);
    recession(program, budget, new int[0]).ifPresent(directions::add);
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
  private static Optional<double[]> recession(Program program, Budget budget, int[] still) {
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
      boolean found = lp.solve(budget) == Outcome.OPTIMAL && lp.objective() < 0;
      return found ? Optional.of(lp.point()) : Optional.empty();
    }
  }
}
