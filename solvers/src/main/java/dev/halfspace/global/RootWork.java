package dev.halfspace.global;

import dev.halfspace.BoundTightening;
import dev.halfspace.Option;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.relax.RootRelaxation;

/** What comes before a search: a first point, and bounds tightened with it as the cutoff. */
final class RootWork {
  /** The share of the remaining time that each step may take. */
  private static final double TIME_SHARE = 0.15;

  /** The cutoff stays this far above the incumbent, relatively, so that the box keeps it. */
  private static final double CUTOFF_ROOM = 1e-5;

  private RootWork() {}

  /** Returns the tightening that the options ask for, where {@code auto} is all or nothing. */
  static BoundTightening tightening(Task task, boolean byDefault) {
    BoundTightening asked = task.get(Option.BOUND_TIGHTENING);
    if (asked != BoundTightening.AUTO) {
      return asked;
    }
    return byDefault ? BoundTightening.FULL : BoundTightening.NONE;
  }

  static void seekPoint(Task task, LocalSearch search) {
    String earlier = task.ledger().reason();
    search.run(task.with(share(task)));
    // What the local search says of its own end is not why a proof may fail.
    task.explain(earlier);
  }

  /** Tightens, makes the convexification cuts if they are wanted, and raises the bound. */
  static RootRelaxation relax(Task task, BoundTightening tightening, boolean withCuts) {
    double began = task.budget().elapsed();
    double cutoff = task.upperBound() + CUTOFF_ROOM * Math.max(1, Math.abs(task.upperBound()));
    Program program = LeadingPowers.bounded(task.program(), cutoff).orElse(task.program());
    RootRelaxation root = new RootRelaxation(program, cutoff, task.get(Option.FEAS_TOL));
    if (tightening != BoundTightening.NONE) {
      root.propagate();
    }
    if (tightening == BoundTightening.FULL) {
      root.reduceRanges(task.get(Option.BOUND_TIGHTENING) == BoundTightening.AUTO, share(task));
    }
    if (withCuts) {
      root.convexify(share(task));
    }
    task.raiseBound(root.bound());
    task.spend("presolve", began);
    return root;
  }

  /** Returns the task in the tightened bounds, with its incumbent. */
  static Task tightened(Task task, RootRelaxation root) {
    Task next = task.extendedTo(root.tightened());
    task.incumbent().ifPresent(next::offer);
    return next;
  }

  private static Budget share(Task task) {
    return task.budget().limitedTo(TIME_SHARE * task.budget().remaining());
  }
}
