package dev.halfspace.unbounded;

import dev.halfspace.Option;
import dev.halfspace.Status;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.FarPoints;
import dev.halfspace.kernel.Task;
import java.util.List;
import java.util.Optional;

/** Proves a model unbounded from a checked point; {@link Ray} and {@link Poles} do the checking. */
public final class Rays {

  /** The engines take a limit from here on for none. */
  private static final double HUGE = 1e20;

  /** A small model whose point has run off gets these seconds past the limit, to void its bound. */
  private static final double OVERTIME = 0.2;

  private static final int FEW_COLUMNS = 50;

  private static final int LARGEST_FACTORED = 10_000;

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
    if (new Poles(program, start.point(), task.budget()).proveUnbounded()) {
      task.ledger().proveUnbounded("The objective improves without end towards a pole.");
      return;
    }
    if (alongRays) {
      seekRay(task, withSquares(program), start.point());
    }
  }

  private static void seekRay(Task task, Program program, double[] origin) {
    for (double[] direction : Directions.of(program, task.budget())) {
      if (!task.budget().expired() && new Ray(program, origin, direction).provesUnbounded()) {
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

  /** As a sum of squares, a semidefinite quadratic shows the directions in which it is flat. */
  private static Program withSquares(Program program) {
    Draft draft = program.draft();
    draft.rows().replaceAll(row -> row.withBody(asSquares(row.body())));
    draft.setObjective(program.objective().withBody(asSquares(program.objective().body())));
    return draft.build();
  }

  private static Node asSquares(Node body) {
    Optional<Quadratic> form =
        body.isAffine() || Tape.of(body).size() > LARGEST_FACTORED
            ? Optional.empty()
            : Quadratic.of(body);
    Optional<List<Square>> squares = form.flatMap(Quadratic::squares);
    if (squares.isEmpty() || squares.get().size() == form.get().columns().length) {
      return body;
    }
    Terms terms = new Terms().add(1, form.get().affine().node());
    squares.get().forEach(square -> terms.add(1, square.node()));
    return terms.sum();
  }

  /** Returns whether no limit is so large that an engine's ray may ignore it. */
  public static boolean enginesSeeAllLimits(Program program) {
    return program.columns().stream().noneMatch(c -> isHuge(c.lower()) || isHuge(c.upper()))
        && program.rows().stream().noneMatch(row -> isHuge(row.lower()) || isHuge(row.upper()));
  }

  private static boolean isHuge(double limit) {
    return Double.isFinite(limit) && Math.abs(limit) >= HUGE;
  }
}
