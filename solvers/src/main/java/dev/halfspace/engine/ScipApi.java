package dev.halfspace.engine;

import com.sun.jna.Callback;

/** The functions of SCIP 10's C interface that are used. A boolean is an int, 0 or 1. */
final class ScipApi {
  static final int OKAY = 1;
  static final double INFINITY = 1e20;

  private static boolean bound;

  private ScipApi() {}

  static synchronized void load() {
    if (!bound) {
      Silencer.silenceScip(
          NativeLibraries.bind(
              ScipApi.class, "libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll"));
      SCIPmessageSetErrorPrinting(0, 0);
      bound = true;
    }
  }

  /** A call that SCIP refused or could not finish. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(int code) {
      super("SCIP returned the error code " + code);
    }
  }

  static void check(int code) {
    if (code != OKAY) {
      throw new Failure(code);
    }
  }

  static double toScip(double value) {
    return Math.max(-INFINITY, Math.min(INFINITY, value));
  }

  static double fromScip(double value) {
    return Math.abs(value) >= INFINITY ? value * Double.POSITIVE_INFINITY : value;
  }

  interface EnforceLp extends Callback {
    int invoke(
        long scip, long handler, long all, int count, int useful, int infeasible, long result);
  }

  interface EnforcePseudo extends Callback {
    int invoke(
        long scip,
        long handler,
        long all,
        int count,
        int useful,
        int infeasible,
        int tooGood,
        long result);
  }

  interface Check extends Callback {
    int invoke(
        long scip,
        long handler,
        long all,
        int count,
        long solution,
        int integrality,
        int rows,
        int print,
        int completely,
        long result);
  }

  interface Lock extends Callback {
    int invoke(long scip, long handler, long constraint, int type, int positive, int negative);
  }

  interface Separate extends Callback {
    int invoke(long scip, long handler, long all, int count, int useful, long result);
  }

  interface Heuristic extends Callback {
    int invoke(long scip, long heuristic, int timing, int nodeInfeasible, long result);
  }

  interface PluginEvent extends Callback {
    int invoke(long scip, long plugin);
  }

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPmessageSetErrorPrinting(long printer, long data);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native long SCIPgetParam(long scip, String name);

  static native int SCIPsetParam(long scip, String name, String value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native int SCIPcreateProbBasic(long scip, long name);

  static native int SCIPfreeProb(long scip);

  static native int SCIPaddOrigObjoffset(long scip, double offset);

  static native int SCIPsetObjlimit(long scip, double limit);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, long name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPmarkDoNotMultaggrVar(long scip, long variable);

  static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

  static native int SCIPgetTransformedVars(
      long scip, int count, long[] variables, long[] transformed);

  static native double SCIPcomputeVarLbLocal(long scip, long variable);

  static native double SCIPcomputeVarUbLocal(long scip, long variable);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] constraint,
      long name,
      int count,
      long[] variables,
      double[] weights,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicBounddisjunction(
      long scip,
      long[] constraint,
      long name,
      int count,
      long[] variables,
      int[] sides,
      double[] bounds);

  static native int SCIPcreateConsBasicNonlinear(
      long scip, long[] constraint, long name, long expression, double lower, double upper);

  static native int SCIPcreateCons(
      long scip,
      long[] constraint,
      long name,
      long handler,
      long data,
      int initial,
      int separate,
      int enforce,
      int check,
      int propagate,
      int local,
      int modifiable,
      int dynamic,
      int removable,
      int sticking);

  static native int SCIPaddCons(long scip, long constraint);

  static native int SCIPreleaseCons(long scip, long[] constraint);

  static native int SCIPcreateExprVar(
      long scip, long[] made, long variable, long owner, long ownerData);

  static native int SCIPcreateExprValue(
      long scip, long[] made, double value, long owner, long ownerData);

  static native int SCIPcreateExprSum(
      long scip,
      long[] made,
      int count,
      long[] terms,
      double[] weights,
      double constant,
      long owner,
      long ownerData);

  static native int SCIPcreateExprProduct(
      long scip, long[] made, int count, long[] factors, double weight, long owner, long ownerData);

  static native int SCIPcreateExprPow(
      long scip, long[] made, long base, double exponent, long owner, long ownerData);

  static native int SCIPcreateExprExp(
      long scip, long[] made, long argument, long owner, long ownerData);

  static native int SCIPcreateExprLog(
      long scip, long[] made, long argument, long owner, long ownerData);

  static native int SCIPcreateExprSin(
      long scip, long[] made, long argument, long owner, long ownerData);

  static native int SCIPcreateExprCos(
      long scip, long[] made, long argument, long owner, long ownerData);

  static native int SCIPcreateExprAbs(
      long scip, long[] made, long argument, long owner, long ownerData);

  static native int SCIPreleaseExpr(long scip, long[] expression);

  static native int SCIPcreateEmptyRowConshdlr(
      long scip,
      long[] row,
      long handler,
      long name,
      double lower,
      double upper,
      int local,
      int modifiable,
      int removable);

  static native int SCIPaddVarsToRow(
      long scip, long row, int count, long[] variables, double[] weights);

  static native int SCIProwGetNNonz(long row);

  static native int SCIPisCutEfficacious(long scip, long solution, long row);

  static native int SCIPaddRow(long scip, long row, int force, int[] infeasible);

  static native int SCIPaddPoolCut(long scip, long row);

  static native int SCIPreleaseRow(long scip, long[] row);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPtrySolFree(
      long scip,
      long[] solution,
      int print,
      int completely,
      int bounds,
      int integrality,
      int rows,
      int[] stored);

  static native int SCIPgetNSols(long scip);

  static native long SCIPgetSols(long scip);

  static native double SCIPgetSolOrigObj(long scip, long solution);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStatus(long scip);

  static native double SCIPgetDualbound(long scip);

  static native double SCIPgetLocalDualbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native int SCIPgetDepth(long scip);

  static native int SCIPgetNPseudoBranchCands(long scip);

  static native int SCIPincludeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      EnforceLp enforceLp,
      EnforcePseudo enforcePseudo,
      Check check,
      Lock lock,
      long data);

  static native int SCIPsetConshdlrSepa(
      long scip,
      long handler,
      Separate separate,
      long separateSolution,
      int frequency,
      int priority,
      int delay);

  static native int SCIPincludeHeurBasic(
      long scip,
      long[] heuristic,
      String name,
      String description,
      byte letter,
      int priority,
      int frequency,
      int offset,
      int maxDepth,
      int timing,
      int usesSubScip,
      Heuristic run,
      long data);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] plugin, String name, String description, long onEvent, long data);

  static native int SCIPsetEventhdlrCopy(long scip, long plugin, PluginEvent callback);

  static native int SCIPsetEventhdlrInit(long scip, long plugin, PluginEvent callback);

  static native int SCIPsetEventhdlrExit(long scip, long plugin, PluginEvent callback);
}
