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
      if (dev.halfspace.kernel.Knob.of("stats", 0) > 0) {
        ScipApi.SCIPsetMessagehdlrQuiet(scip, 0);
        ScipApi.SCIPsetIntParam(scip, "display/verblevel", 4);
        ScipApi.SCIPsetBoolParam(scip, "timing/statistictiming", 1);
        ScipApi.SCIPsetIntParam(scip, "timing/clocktype", 1);
        int code = SCIPsolve(scip);
        ScipApi.SCIPprintStatistics(scip, 0);
        return code;
      }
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
