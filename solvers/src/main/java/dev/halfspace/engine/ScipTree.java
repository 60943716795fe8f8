package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One search of SCIP's under a {@link TreeCallback}. What the callback adds is collected, and
 * handed over when it returns, in the form that SCIP allows at that place.
 */
final class ScipTree implements TreeCallback.Tree {
  static final int DID_NOT_RUN = 1;
  static final int FEASIBLE = 4;
  static final int INFEASIBLE = 5;
  static final int CUT_OFF = 7;
  private static final int DID_NOT_FIND = 3;
  private static final int SEPARATED = 8;
  private static final int CONSTRAINT_ADDED = 11;
  private static final int FOUND_SOLUTION = 15;

  /** How often a node's solution may come back unchanged before its cuts count as ignored. */
  private static final int MAX_REPEATS = 3;

  private enum Place {
    ENFORCING,
    SEPARATING,
    /** The node has no LP that could take a cut. */
    WITHOUT_LP,
    BETWEEN_NODES
  }

  private final ScipProblem problem;
  private final long scip;
  private final long handler;
  private final TreeCallback callback;
  private final int[] watched;
  private final double[] x;
  private final double[] candidate;
  private final long[] made = new long[1];
  private final List<LinearRow> cuts = new ArrayList<>();
  private final List<LinearRow> constraints = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private double cutoff;
  private double engineCutoff;
  private double droppedBound = Double.POSITIVE_INFINITY;
  private long lastEnforced;
  private int repeats;
  private boolean exhausted;
  private volatile boolean stopped;
  private @Nullable Throwable failure;

  ScipTree(ScipProblem problem, long handler, TreeCallback callback, double cutoff) {
    this.problem = problem;
    this.handler = handler;
    this.callback = callback;
    this.cutoff = cutoff;
    engineCutoff = cutoff;
    scip = problem.scip;
    x = new double[problem.model.columns];
    candidate = new double[x.length];
    watched = callback.watchedColumns().clone();
    for (int column : watched) {
      Objects.checkIndex(column, x.length);
    }
  }

  /** Adds the one constraint that stands for all that the callback knows. */
  void attach() {
    for (int column : watched) {
      check(SCIPmarkDoNotMultaggrVar(scip, problem.original(column)));
    }
    check(
        SCIPcreateCons(scip, made, ScipProblem.NO_NAME, handler, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0));
    problem.addConstraint(made);
  }

  int lock(int type, int count) {
    int code = OKAY;
    for (int k = 0; k < watched.length && code == OKAY; k++) {
      code = SCIPaddVarLocksType(scip, problem.original(watched[k]), type, count, count);
    }
    return code;
  }

  boolean accepts(long solution) {
    return callback.accepts(problem.read(solution, candidate));
  }

  int enforce(boolean hasLp) {
    double nodeBound = nodeObjective();
    long fingerprint = 31 * nodes() + Arrays.hashCode(problem.read(0, x));
    repeats = fingerprint == lastEnforced ? repeats + 1 : 0;
    lastEnforced = fingerprint;
    exhausted = false;
    boolean accepted = callback.enforce(x, this);
    problem.read(0, x); // The callback may have changed the array.
    boolean progress = repeats < MAX_REPEATS && (anyViolated(cuts) || anyViolated(constraints));
    int result =
        handOver(!progress ? Place.BETWEEN_NODES : hasLp ? Place.ENFORCING : Place.WITHOUT_LP);
    if (progress) {
      return result;
    }
    if (accepted) {
      return FEASIBLE;
    }
    if (nodeBound < cutoff && SCIPgetNPseudoBranchCands(scip) > 0) {
      return INFEASIBLE;
    }
    droppedBound = Math.min(droppedBound, exhausted ? cutoff : nodeBound);
    return CUT_OFF;
  }

  int separate() {
    callback.separate(problem.read(0, x), this);
    return handOver(Place.SEPARATING);
  }

  int afterNode() {
    callback.afterNode(this);
    return handOver(Place.BETWEEN_NODES);
  }

  private boolean anyViolated(List<LinearRow> rows) {
    for (LinearRow row : rows) {
      if (row.violation(x) > problem.model.feasTol) {
        return true;
      }
    }
    return false;
  }

  /** Passes on what the callback added, and returns the result that says most about it. */
  private int handOver(Place place) {
    boolean separated = false;
    boolean infeasible = false;
    if (place == Place.WITHOUT_LP) {
      constraints.addAll(cuts);
      cuts.clear();
    }
    for (LinearRow cut : cuts) {
      int result = addRow(problem.model.withoutTinyWeights(cut), place);
      separated |= result == SEPARATED;
      infeasible |= result == CUT_OFF;
    }
    boolean constrained = !constraints.isEmpty();
    for (LinearRow row : constraints) {
      problem.addLinear(row);
    }
    boolean found = false;
    for (double[] point : points) {
      found |= problem.offer(point);
    }
    cuts.clear();
    constraints.clear();
    points.clear();
    if (cutoff < engineCutoff && Math.abs(cutoff) < INFINITY) {
      check(SCIPsetObjlimit(scip, cutoff));
      engineCutoff = cutoff;
    }
    if (stopped) {
      SCIPinterruptSolve(scip);
    }
    if (place == Place.BETWEEN_NODES) {
      return found ? FOUND_SOLUTION : DID_NOT_FIND;
    }
    return infeasible
        ? CUT_OFF
        : constrained ? CONSTRAINT_ADDED : separated ? SEPARATED : DID_NOT_FIND;
  }

  private int addRow(LinearRow cut, Place place) {
    double lower = toScip(cut.lower());
    double upper = toScip(cut.upper());
    long[] members = problem.variablesOf(cut);
    check(
        SCIPcreateEmptyRowConshdlr(
            scip, made, handler, ScipProblem.NO_NAME, lower, upper, 0, 0, 1));
    long row = made[0];
    try {
      check(SCIPaddVarsToRow(scip, row, members.length, members, cut.weights()));
      boolean force = place == Place.ENFORCING;
      boolean enters =
          force || (place == Place.SEPARATING && SCIPisCutEfficacious(scip, 0, row) != 0);
      int[] infeasible = new int[1];
      if (enters) {
        check(SCIPaddRow(scip, row, force ? 1 : 0, infeasible));
      }
      if (infeasible[0] == 0 && SCIProwGetNNonz(row) > 0) {
        check(SCIPaddPoolCut(scip, row));
      }
      return infeasible[0] != 0 ? CUT_OFF : enters ? SEPARATED : DID_NOT_FIND;
    } finally {
      SCIPreleaseRow(scip, made);
    }
  }

  @Override
  public void addCut(LinearRow cut) {
    if (StoredMip.isSound(cut)) {
      cuts.add(cut);
    }
  }

  @Override
  public void addConstraint(LinearRow row) {
    if (StoredMip.isSound(row)) {
      constraints.add(row);
    }
  }

  @Override
  public void addPoint(double[] point) {
    points.add(Arrays.copyOf(point, x.length));
  }

  @Override
  public void lowerCutoff(double value) {
    if (value < cutoff) {
      cutoff = value;
    }
  }

  @Override
  public void exhaustAssignment() {
    exhausted = true;
  }

  @Override
  public double bound() {
    return MipResult.credible(
        Math.min(fromScip(SCIPgetDualbound(scip)), Math.min(cutoff, droppedBound)));
  }

  @Override
  public double nodeObjective() {
    return fromScip(SCIPgetLocalDualbound(scip));
  }

  @Override
  public double lower(int column) {
    return fromScip(SCIPcomputeVarLbLocal(scip, problem.current(column)));
  }

  @Override
  public double upper(int column) {
    return fromScip(SCIPcomputeVarUbLocal(scip, problem.current(column)));
  }

  @Override
  public int depth() {
    return SCIPgetDepth(scip);
  }

  @Override
  public long nodes() {
    return SCIPgetNTotalNodes(scip);
  }

  @Override
  public void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  double cutoff() {
    return cutoff;
  }

  /** Returns the least bound of the nodes that were given up undecided. */
  double droppedBound() {
    return droppedBound;
  }

  void fail(Throwable thrown) {
    failure = thrown;
    stopped = true;
    SCIPinterruptSolve(scip);
  }

  boolean hasFailed() {
    return failure != null;
  }

  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
