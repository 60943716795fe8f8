package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a SCIP solve until its budget ends. SCIP's heuristics solve copies of the problem, for
 * seconds, that hear no interrupt of the original's: a plugin that is copied along reports them.
 */
final class ScipInterrupts implements Runnable {
  private static final ThreadLocal<ScipInterrupts> current = new ThreadLocal<>();
  private static final PluginEvent STARTED = (scip, plugin) -> note(scip, true);
  private static final PluginEvent ENDED = (scip, plugin) -> note(scip, false);
  private static final PluginEvent COPIED = (scip, plugin) -> include(scip);

  private final List<Long> instances = new ArrayList<>();

  private ScipInterrupts() {}

  /** Adds the plugin, and returns SCIP's code. */
  static int include(long scip) {
    long[] made = new long[1];
    int code = SCIPincludeEventhdlrBasic(scip, made, "halfspace", "", 0, 0);
    if (code == OKAY) {
      SCIPsetEventhdlrCopy(scip, made[0], COPIED);
      SCIPsetEventhdlrInit(scip, made[0], STARTED);
      SCIPsetEventhdlrExit(scip, made[0], ENDED);
    }
    return code;
  }

  /** Solves a transformed problem, and returns SCIP's code. */
  static int solve(long scip, Budget budget) {
    ScipInterrupts outer = current.get();
    current.set(new ScipInterrupts());
    note(scip, true);
    Watchdog.Watch watch = Watchdog.watch(budget, current.get());
    try (watch) {
      return SCIPsolve(scip);
    } finally {
      current.set(outer);
    }
  }

  private static int note(long scip, boolean started) {
    ScipInterrupts solve = current.get();
    if (solve != null) {
      synchronized (solve.instances) {
        solve.instances.remove(Long.valueOf(scip));
        if (started) {
          solve.instances.add(scip);
        }
      }
    }
    return OKAY;
  }

  @Override
  public void run() {
    synchronized (instances) {
      for (long scip : instances) {
        SCIPinterruptLP(scip, 1);
      }
    }
  }
}
