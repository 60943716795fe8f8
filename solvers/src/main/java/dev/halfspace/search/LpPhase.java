package dev.halfspace.search;

import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Task;

/** Rounds of cuts on the master's linear relaxation, which are cheap beside a round of MILPs. */
public final class LpPhase {
  private static final int MOST_ROUNDS = 50;

  /** The phase ends when no row is violated by more than this. */
  private static final double CLOSE_ENOUGH = 1e-3;

  private LpPhase() {}

  public static void run(Workspace workspace) {
    Task task = workspace.task();
    Program master = workspace.formulation().master();
    try (Lp lp = Engines.lp()) {
      lp.addColumns(master.lowerBounds(), master.upperBounds());
      lp.addRows(LinearRow.allOf(master));
      lp.setObjective(workspace.formulation().objective());
      int seen = 0;
      for (int round = 0; round < MOST_ROUNDS && !task.isDone(); round++) {
        lp.addRows(workspace.pool().since(seen));
        seen = workspace.pool().size();
        if (lp.solve(task.budget()) != Outcome.OPTIMAL) {
          return;
        }
        double[] x = lp.point();
        if (workspace.tangents().violation(x) <= CLOSE_ENOUGH || !workspace.cuts().atMaster(x)) {
          return;
        }
      }
    }
  }
}
