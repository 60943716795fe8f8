package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The constraint handler and the heuristic through which SCIP calls a {@link ScipTree}. One set of
 * native stubs serves every solve, as SCIP calls back on the solving thread. No exception passes.
 */
final class ScipPlugins {
  /** Below every handler of SCIP's that has constraints, so that we see only points they accept. */
  private static final int LAST = -9_000_000;

  /** Below the handlers of linear rows, and just above that of nonlinear ones. */
  private static final int BEFORE_NONLINEAR = -4_000_005;

  private static final int SEPARATION_PRIORITY = 10;
  private static final int AFTER_NODE = 0x18;

  private enum Event {
    ENFORCE_LP,
    ENFORCE_PSEUDO,
    CHECK,
    SEPARATE,
    AFTER_NODE
  }

  private static final ThreadLocal<@Nullable ScipTree> current = new ThreadLocal<>();

  private static final EnforceLp ENFORCE_LP =
      (scip, handler, all, count, useful, infeasible, result) ->
          infeasible != 0 ? answer(result, ScipTree.INFEASIBLE) : call(Event.ENFORCE_LP, 0, result);
  private static final EnforcePseudo ENFORCE_PSEUDO =
      (scip, handler, all, count, useful, infeasible, tooGood, result) ->
          tooGood != 0
              ? answer(result, ScipTree.DID_NOT_RUN)
              : infeasible != 0
                  ? answer(result, ScipTree.INFEASIBLE)
                  : call(Event.ENFORCE_PSEUDO, 0, result);
  private static final Check CHECK =
      (scip, handler, all, count, solution, integrality, rows, print, completely, result) ->
          call(Event.CHECK, solution, result);
  private static final Separate SEPARATE =
      (scip, handler, all, count, useful, result) -> call(Event.SEPARATE, 0, result);
  private static final Heuristic HEURISTIC =
      (scip, heuristic, timing, infeasible, result) -> call(Event.AFTER_NODE, 0, result);
  private static final Lock LOCK =
      (scip, handler, constraint, type, positive, negative) -> {
        ScipTree tree = current.get();
        return tree == null ? OKAY : tree.lock(type, positive + negative);
      };

  private ScipPlugins() {}

  /** Adds the plugins, which do nothing until a tree attaches itself, and returns the handler. */
  static long include(long scip, boolean checksEarly) {
    long[] made = new long[1];
    check(
        SCIPincludeHeurBasic(
            scip, made, "halfspace", "", (byte) 'H', 1, 1, 0, -1, AFTER_NODE, 0, HEURISTIC, 0));
    check(
        SCIPincludeConshdlrBasic(
            scip,
            made,
            "halfspace",
            "",
            LAST,
            checksEarly ? BEFORE_NONLINEAR : LAST,
            1,
            1,
            ENFORCE_LP,
            ENFORCE_PSEUDO,
            CHECK,
            LOCK,
            0));
    check(SCIPsetConshdlrSepa(scip, made[0], SEPARATE, 0, 1, SEPARATION_PRIORITY, 0));
    return made[0];
  }

  /** Directs this thread's callbacks to {@code tree}, and returns where they went before. */
  static @Nullable ScipTree enter(@Nullable ScipTree tree) {
    ScipTree outer = current.get();
    if (tree == null) {
      current.remove();
    } else {
      current.set(tree);
    }
    return outer;
  }

  private static int call(Event event, long solution, long result) {
    ScipTree tree = current.get();
    if (tree == null) {
      return answer(result, ScipTree.DID_NOT_RUN);
    }
    if (!tree.hasFailed()) {
      try {
        return answer(
            result,
            switch (event) {
              case ENFORCE_LP -> tree.enforce(true);
              case ENFORCE_PSEUDO -> tree.enforce(false);
              case CHECK -> tree.accepts(solution) ? ScipTree.FEASIBLE : ScipTree.INFEASIBLE;
              case SEPARATE -> tree.separate();
              case AFTER_NODE -> tree.afterNode();
            });
      } catch (Throwable e) {
        tree.fail(e);
      }
    }
    // SCIP winds down in good order, which it does not after an error code. Nobody reads its
    // answer.
    return answer(
        result,
        switch (event) {
          case ENFORCE_LP, ENFORCE_PSEUDO -> ScipTree.CUT_OFF;
          case CHECK -> ScipTree.INFEASIBLE;
          case SEPARATE, AFTER_NODE -> ScipTree.DID_NOT_RUN;
        });
  }

  private static int answer(long address, int result) {
    new Pointer(address).setInt(0, result);
    return OKAY;
  }
}
