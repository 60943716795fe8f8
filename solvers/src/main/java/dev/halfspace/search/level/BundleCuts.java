package dev.halfspace.search.level;

import dev.halfspace.Option;
import dev.halfspace.cuts.ConvexRow;
import dev.halfspace.cuts.CutHygiene;
import dev.halfspace.cuts.Tangents;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.kernel.Counter;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.CutRule;
import dev.halfspace.search.FixedNlp;
import dev.halfspace.search.Starts;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.TangentCuts;
import dev.halfspace.search.Workspace;
import java.util.List;

/**
 * What one call of a bundle method's oracle gives. As published that is two cuts, of the objective
 * and of the largest constraint; with presolve it is the cuts of all rows that hold an oracle or
 * are violated.
 */
public record BundleCuts(Workspace workspace) implements CutRule {
  /** Returns the fixed NLP if presolve is on and no function is an oracle, and else nothing. */
  public static Subproblem subproblem(Workspace workspace) {
    boolean smooth =
        workspace.tangents().rows().stream().noneMatch(r -> r.function().holdsOracle());
    return smooth && workspace.task().get(Option.PRESOLVE)
        ? new FixedNlp(workspace)
        : Subproblem.none(workspace);
  }

  /** Asks the oracle at the start point; with presolve, each row gets a cut there. */
  public static void start(Workspace workspace) {
    if (workspace.task().get(Option.PRESOLVE)) {
      Starts.startPoint(workspace);
    } else {
      double[] start = workspace.task().program().startPoint();
      workspace.cuts().atMaster(workspace.formulation().extend(start));
    }
  }

  @Override
  public void atNlp(NlpResult result) {
    new TangentCuts(workspace).atNlp(result);
  }

  @Override
  public boolean atMaster(double[] x) {
    workspace.task().count(Counter.ORACLE_CALLS);
    List<ConvexRow> rows = workspace.tangents().rows();
    boolean all = workspace.task().get(Option.PRESOLVE);
    boolean added = false;
    int worst = -1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < rows.size(); k++) {
      ConvexRow row = rows.get(k);
      double value = Double.isNaN(row.value(x)) ? Double.POSITIVE_INFINITY : row.value(x);
      boolean objective = row.row() == workspace.task().program().rows().size();
      if (all ? value > 0 || row.function().holdsOracle() : objective) {
        added |= cut(k, x);
      } else if (!all && value > largest) {
        worst = k;
        largest = value;
      }
    }
    return (worst >= 0 && cut(worst, x)) || added;
  }

  private boolean cut(int k, double[] x) {
    Tangents tangents = workspace.tangents();
    LinearRow cut = tangents.separating(k, x, 0);
    if (cut != null) {
      return workspace.pool().add(CutHygiene.magnified(cut, x));
    }
    // A cut that does not separate is kept for its information, and is no progress.
    cut = tangents.touching(k, tangents.rows().get(k).localOf(x));
    if (cut != null) {
      workspace.pool().add(cut);
    }
    return false;
  }
}
