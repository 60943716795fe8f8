package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.CutRule;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.Workspace;
import java.util.Arrays;

/** Solves an assignment's NLP locally, then globally from there, and excludes the assignment. */
final class GlobalNlp implements Subproblem {
  /** The share of the remaining time that one assignment may take before others get a turn. */
  private static final double TIME_SHARE = 0.15;

  private final Workspace workspace;
  private final Task task;
  private final CutRule cuts;
  private final TriedAssignments tried;
  private final NoGoods noGoods;
  private final Propagation propagation;
  private final int[] integers;

  GlobalNlp(Workspace workspace, TriedAssignments tried) {
    this.workspace = workspace;
    cuts = workspace.cuts();
    this.tried = tried;
    task = workspace.task();
    noGoods = new NoGoods(task);
    propagation = Propagation.of(task.program(), task.get(Option.FEAS_TOL));
    integers = task.program().integerColumns();
  }

  @Override
  public boolean visit(double[] x) {
    if (!tried.add(Assignment.of(x, integers))) {
      return false;
    }
    NlpResult local = workspace.nlps().fixedAt(x);
    cuts.atNlp(local);
    cuts.atMaster(x);
    settle(x, local.x());
    if (!keepsTabuList()) {
      workspace.pool().add(noGoods.excluding(x));
    }
    return true;
  }

  @Override
  public boolean keepsTabuList() {
    return !noGoods.isAvailable();
  }

  @Override
  public boolean isExhausted(double[] x) {
    return tried.contains(Assignment.of(x, integers));
  }

  private void settle(double[] x, double[] local) {
    Program program = task.program();
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    for (int j : integers) {
      lower[j] = Math.rint(x[j]);
      upper[j] = lower[j];
    }
    double cutoff = task.cutoff();
    if (!propagation.tighten(lower.clone(), upper.clone(), cutoff)) {
      tried.close(cutoff);
      return;
    }
    Draft draft = program.draft();
    for (int j : integers) {
      draft.columns().set(j, program.column(j).withBounds(lower[j], upper[j]));
    }
    Task fixed = task.heuristic().extendedTo(draft.build());
    fixed.offer(Arrays.copyOf(local, lower.length));
    double seconds = task.budget().remaining() * (integers.length == 0 ? 1 : TIME_SHARE);
    Budget share = task.budget().limitedTo(seconds);
    double bound = Math.max(task.lowerBound(), Spatial.bound(fixed.with(share)));
    if (share.expired() && !task.ledger().closesGap(bound)) {
      tried.leaveOpen(fixed, bound);
    } else {
      tried.close(bound);
    }
  }
}
