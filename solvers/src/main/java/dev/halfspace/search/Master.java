package dev.halfspace.search;

import dev.halfspace.Convexification;
import dev.halfspace.Cuts;
import dev.halfspace.MilpEngine;
import dev.halfspace.Option;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.TreeCallback;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;

/** An engine's copy of the linear rows and the objective, which follows the pool of cuts. */
public final class Master implements AutoCloseable {
  /** The engines' feasibility tolerance. Cuts are magnified to reach below it. */
  public static final double TOLERANCE = 1e-6;

  private final Workspace workspace;
  private final Mip mip;

  private int linearCuts;
  private int curvedCuts;

  private Master(Workspace workspace, boolean scip, Emphasis emphasis) {
    this.workspace = workspace;

    Task task = workspace.task();
    double tolerance = Math.min(TOLERANCE, task.get(Option.FEAS_TOL));
    int seed = task.get(Option.SEED);
    mip = scip ? Engines.scip(tolerance, seed) : Engines.highs(tolerance, seed);
    Program program = workspace.formulation().master();
    for (Column column : program.columns()) {
      mip.addColumn(column.lower(), column.upper(), column.integer());
    }
    for (LinearRow row : LinearRow.allOf(program)) {
      mip.addRow(row);
    }
    for (var indicator : program.indicators()) {
      mip.addIndicator(indicator.binary(), indicator.slack());
    }
    mip.setObjective(program.objective().body());
    if (scip) {
      emphasis.applyTo(mip);
    }
    if (scip && mayHoldEnvelopes()) {
      // Substituting the auxiliary columns out of their envelopes has cut off optima.
      mip.setParameter("presolving/donotaggr", true);
      mip.setParameter("presolving/donotmultaggr", true);
    }
  }

  private boolean mayHoldEnvelopes() {
    Convexification asked = workspace.task().get(Option.CONVEXIFICATION);
    return asked == Convexification.AUTO
        ? workspace.formulation().isRelaxed()
        : asked != Convexification.NONE;
  }

  /** Opens a master that stays linear, on the engine that the options ask for. */
  public static Master linear(Workspace workspace) {
    return linear(workspace, Emphasis.PROOF);
  }

  private static Master linear(Workspace workspace, Emphasis emphasis) {
    Task task = workspace.task();
    boolean highs =
        task.get(Option.MILP) == MilpEngine.HIGHS
            && task.get(Option.CUTS) == Cuts.LINEAR
            && task.program().indicators().isEmpty();
    return new Master(workspace, !highs, emphasis);
  }

  /** Opens a linear master whose first points matter more than its proof. */
  public static Master forPoints(Workspace workspace) {
    return linear(workspace, Emphasis.POINTS);
  }

  /** Opens a master that may get lazy cuts, or something quadratic. */
  public static Master onScip(Workspace workspace) {
    return onScip(workspace, Emphasis.PROOF);
  }

  public static Master onScip(Workspace workspace, Emphasis emphasis) {
    return new Master(workspace, true, emphasis);
  }

  /** Returns the engine, for a part that changes the objective or adds rows of its own. */
  public Mip mip() {
    return mip;
  }

  /** Leaves out the pool's first cuts; call it before the first solve. */
  public void skipCuts(int count) {
    linearCuts = count;
  }

  /** Solves with all the pool's cuts. It counts the nodes, but not an iteration. */
  public MipResult solve(MipLimits limits) {
    catchUp();
    double began = workspace.task().budget().elapsed();
    return booked(mip.solve(limits, workspace.task().budget()), began);
  }

  public MipResult solve(MipLimits limits, TreeCallback callback) {
    catchUp();
    double began = workspace.task().budget().elapsed();
    return booked(mip.solve(limits, workspace.task().budget(), callback), began);
  }

  private MipResult booked(MipResult result, double began) {
    workspace.task().spend("masters", began);
    workspace.task().ledger().tally().count(Counter.NODES, result.nodes());
    return result;
  }

  private void catchUp() {
    for (LinearRow cut : workspace.pool().since(linearCuts)) {
      mip.addRow(cut);
    }
    linearCuts = workspace.pool().size();
    for (; curvedCuts < workspace.pool().curved().size(); curvedCuts++) {
      mip.addNonlinearRow(workspace.pool().curved().get(curvedCuts), Double.NEGATIVE_INFINITY, 0);
    }
  }

  @Override
  public void close() {
    mip.close();
  }
}
