package dev.halfspace.search;

import dev.halfspace.cuts.CutHygiene;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Counter;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import java.util.Arrays;

/**
 * Supporting hyperplanes, after Kronqvist, Lundell and Westerlund, "The extended supporting
 * hyperplane algorithm for convex mixed-integer nonlinear programming": a cut is made where the
 * line from an interior point leaves the feasible set.
 */
public final class SupportingCuts implements CutRule {
  private static final int BISECTIONS = 30;

  /** The interior point need not be deeper than this, which keeps its problem bounded. */
  private static final double DEEP_ENOUGH = -1;

  private final Workspace workspace;
  private final double[] interior;
  private final boolean[] strictlyInside;

  public SupportingCuts(Workspace workspace) {
    this.workspace = workspace;
    interior = interiorPoint(workspace);
    var rows = workspace.tangents().rows();
    strictlyInside = new boolean[rows.size()];
    for (int k = 0; k < strictlyInside.length; k++) {
      strictlyInside[k] = rows.get(k).value(interior) < 0;
    }
  }

  /** Minimises the largest value of the nonlinear rows, within the linear ones. */
  private static double[] interiorPoint(Workspace workspace) {
    Program master = workspace.formulation().master();
    Draft draft = master.draft();
    draft.rows().removeIf(row -> !row.isLinear());
    Node depth = draft.add(Column.continuous("depth", DEEP_ENOUGH, Double.POSITIVE_INFINITY));
    for (var row : workspace.tangents().rows()) {
      draft.add(Row.atMost("inside", Nodes.subtract(row.function(), depth), 0));
    }
    draft.setObjective(Objective.minimize(depth));
    Program minimax = draft.build();
    var task = workspace.task();
    task.count(Counter.NLP_SOLVES);
    NlpResult result =
        NlpSolver.of(minimax, task.options())
            .solve(
                minimax.lowerBounds(), minimax.upperBounds(), minimax.startPoint(), task.budget());
    return Arrays.copyOf(result.x(), master.variableCount());
  }

  @Override
  public void atNlp(NlpResult result) {
    new TangentCuts(workspace).atNlp(result);
  }

  /** Searches each violated row's own boundary, which gives a supporting cut for every one. */
  @Override
  public boolean atMaster(double[] x) {
    boolean cutOff = false;
    double[] between = x.clone();
    for (int k = 0; k < strictlyInside.length; k++) {
      var row = workspace.tangents().rows().get(k);
      if (!strictlyInside[k] || row.value(x) <= 0) {
        continue;
      }
      double inside = 0;
      double outside = 1;
      for (int step = 0; step <= BISECTIONS; step++) {
        double share = step == BISECTIONS ? outside : (inside + outside) / 2;
        for (int j : row.columns()) {
          between[j] = interior[j] + share * (x[j] - interior[j]);
        }
        if (row.value(between) <= 0) {
          inside = share;
        } else {
          outside = share;
        }
      }
      var cut = workspace.tangents().touching(k, row.localOf(between));
      if (cut != null && cut.violation(x) > 0) {
        cutOff |= workspace.pool().add(CutHygiene.magnified(cut, x));
      }
    }
    if (cutOff) {
      workspace.task().count(Counter.ORACLE_CALLS);
    }
    return cutOff || workspace.cutOff(x);
  }
}
