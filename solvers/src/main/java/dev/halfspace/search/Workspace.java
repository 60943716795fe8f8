package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.cuts.CutHygiene;
import dev.halfspace.cuts.CutPool;
import dev.halfspace.cuts.Tangents;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Formulation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the parts of one decomposition share. Points are the master's unless a method says not. */
public final class Workspace {
  private final Task task;
  private final Formulation formulation;
  private final Tangents tangents;
  private final CutPool pool = new CutPool();
  private final Nlps nlps;
  private final Affine objective;
  private final Function<Workspace, CutRule> cutRule;
  private @Nullable CutRule cuts;

  /** Takes a task whose nonlinear rows are convex and one-sided. */
  public Workspace(Task task, Formulation formulation, Function<Workspace, CutRule> cutRule) {
    this.cutRule = cutRule;
    this.task = task;
    this.formulation = formulation;
    tangents = new Tangents(formulation.master());
    nlps = new Nlps(task);
    objective = formulation.objective();
    if (task.get(Option.PRESOLVE)) {
      tangents.useChords();
      if (task.get(Option.PERSPECTIVE) && !tangents.rows().isEmpty()) {
        tangents.useSwitches(task.budget());
      }
    }
  }

  public Task task() {
    return task;
  }

  public Formulation formulation() {
    return formulation;
  }

  /** Returns whether the master's linear rows are the whole model. */
  public boolean isLinear() {
    return tangents.rows().isEmpty() && !formulation.isRelaxed();
  }

  public Tangents tangents() {
    return tangents;
  }

  /** Returns the recipe's cut rule. */
  public CutRule cuts() {
    if (cuts == null) {
      cuts = cutRule.apply(this);
    }
    return cuts;
  }

  public double objectiveAt(double[] x) {
    return objective.value(x);
  }

  public CutPool pool() {
    return pool;
  }

  public Nlps nlps() {
    return nlps;
  }

  /** Hands a master's point to the task, and returns whether the user's model accepts it. */
  public boolean offer(double[] x) {
    return task.offer(formulation.restrict(x));
  }

  /** Pools a cutting plane for each row that a point violates, and returns whether one is new. */
  public boolean cutOff(double[] x) {
    task.count(Counter.ORACLE_CALLS);
    boolean added = false;
    for (LinearRow cut : tangents.separating(x, 0)) {
      added |= pool.add(CutHygiene.magnified(cut, x));
    }
    return added;
  }

  /** Pools the tangent of each row whose value at a point is at least {@code least}. */
  public void linearizeAt(double[] x, double least) {
    task.count(Counter.ORACLE_CALLS);
    for (int k = 0; k < tangents.rows().size(); k++) {
      var row = tangents.rows().get(k);
      LinearRow cut = row.value(x) < least ? null : tangents.touching(k, row.localOf(x));
      if (cut != null) {
        pool.add(cut);
      }
    }
  }
}
