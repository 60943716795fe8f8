package dev.halfspace.search.scout;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Nodes;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.FixedNlp;
import dev.halfspace.search.Master;
import dev.halfspace.search.Workspace;
import java.util.Arrays;

/**
 * Kronqvist, Bernal, Lundell and Westerlund, "A center-cut algorithm for quickly obtaining feasible
 * solutions and solving convex MINLP problems": each trial point is the centre of the largest ball
 * within the cuts. A vanishing ball proves nothing, so it raises no bound.
 */
public final class CenterCut implements Scout {
  /** The first cuts leave room for any ball. */
  private static final double LARGEST_RADIUS = 1e3;

  private static final double SMALL_RADIUS = 1e-3;
  private static final double VANISHED = 1e-5;
  private static final int NLP_PERIOD = 3;

  private final Workspace workspace;
  private final Task task;
  private final Master master;
  private final FixedNlp fixedNlp;
  private final Affine objective;
  private final int radius;
  private final int objectiveRow;
  private int cuts;
  private int iterations;
  private int solutionLimit = 2;
  private double lastRadius;

  public CenterCut(Workspace workspace) {
    this.workspace = workspace;
    task = workspace.task();
    fixedNlp = new FixedNlp(workspace);
    objective = workspace.formulation().objective();
    master = Master.forPoints(workspace);
    radius = master.mip().addColumn(0, LARGEST_RADIUS, false);
    master.mip().setObjective(Nodes.negate(Nodes.variable(radius)));
    objectiveRow =
        addAroundBall(
            LinearRow.atMost(objective.columns(), objective.weights(), Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean advance() {
    for (LinearRow cut : workspace.pool().since(cuts)) {
      addAroundBall(cut);
    }
    cuts = workspace.pool().size();
    master.skipCuts(cuts);
    master
        .mip()
        .setRowBounds(objectiveRow, Double.NEGATIVE_INFINITY, task.cutoff() - objective.constant());
    MipResult result =
        master.solve(MipLimits.EXACT.withGaps(1e-2, VANISHED).withSolutions(solutionLimit));
    task.count(Counter.ITERATIONS);
    if (result.points().isEmpty()) {
      return false;
    }
    double[] centre = result.points().get(0);
    boolean largest = result.outcome() == Outcome.OPTIMAL;
    if (!largest && centre[radius] < Math.max(SMALL_RADIUS, lastRadius / 2)) {
      solutionLimit++;
    }
    lastRadius = centre[radius];
    boolean learned = visit(centre);
    solutionLimit += learned ? 0 : 1;
    return !largest || (learned && lastRadius > VANISHED);
  }

  /** Returns whether the centre led to a new cut or a better point. */
  private boolean visit(double[] centre) {
    double before = task.upperBound();
    boolean feasible = workspace.tangents().violation(centre) <= task.get(Option.FEAS_TOL);
    if (feasible) {
      workspace.offer(centre);
    } else {
      workspace.cutOff(centre);
    }
    boolean eager = task.get(Option.PRESOLVE) || lastRadius <= VANISHED;
    if (++iterations % NLP_PERIOD == 0 || feasible || eager) {
      fixedNlp.visit(centre);
    }
    return workspace.pool().size() > cuts || task.upperBound() < before;
  }

  /** Adds an at-most row that the whole ball must meet. */
  private int addAroundBall(LinearRow cut) {
    int size = cut.columns().length;
    int[] columns = Arrays.copyOf(cut.columns(), size + 1);
    double[] weights = Arrays.copyOf(cut.weights(), size + 1);
    double squares = 0;
    for (double weight : cut.weights()) {
      squares += weight * weight;
    }
    columns[size] = radius;
    weights[size] = Math.sqrt(squares);
    return master.mip().addRow(LinearRow.atMost(columns, weights, cut.upper()));
  }

  @Override
  public void close() {
    master.close();
  }
}
