package dev.halfspace.search.benders;

import dev.halfspace.Cuts;
import dev.halfspace.Option;
import dev.halfspace.cuts.ConvexRow;
import dev.halfspace.cuts.Parabolas;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.search.CutRule;
import dev.halfspace.search.Workspace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Quesada and Grossmann's partial surrogate cuts: one cut for each NLP, the sum of the tangents of
 * the objective and the nonlinear rows, weighted by the multipliers. By stationarity that is their
 * projected form, and it stays valid when the multipliers are inexact. The recipe must be unlifted.
 */
public final class SurrogateCuts implements CutRule {
  /** An interior point leaves an inactive row a multiplier below this share of the largest. */
  private static final double INACTIVE = 1e-8;

  private final Workspace workspace;
  private final @Nullable Parabolas parabolas;

  public SurrogateCuts(Workspace workspace) {
    this.workspace = workspace;
    parabolas =
        workspace.task().get(Option.CUTS) == Cuts.LINEAR
            ? null
            : new Parabolas(workspace.formulation().master(), workspace.tangents().rows());
  }

  @Override
  public void atNlp(NlpResult result) {
    workspace.task().count(Counter.ORACLE_CALLS);
    double[] x = workspace.formulation().extend(result.x());
    Map<Integer, Double> weights = multipliers(result);
    LinearRow sum = ConvexRow.surrogate(workspace.tangents().rows(), weights, x);
    LinearRow cut = sum == null ? null : workspace.tangents().hygiene().clean(sum);
    if (cut != null) {
      workspace.pool().add(cut);
    }
    Node curved = parabolas == null ? null : parabolas.cut(weights, x);
    if (curved != null) {
      workspace.pool().addCurved(curved);
    }
  }

  /** The objective's row follows the program's own, and a feasibility cut leaves it out. */
  private Map<Integer, Double> multipliers(NlpResult result) {
    Program program = workspace.task().program();
    List<ConvexRow> rows = workspace.tangents().rows();
    Map<Integer, Double> weights = new TreeMap<>();
    double largest = 0;
    for (int k = 0; k < rows.size(); k++) {
      int i = rows.get(k).row();
      double weight = result.status() == NlpStatus.INFEASIBLE ? 0 : 1;
      if (i < program.rows().size()) {
        weight = (Double.isFinite(program.row(i).upper()) ? 1 : -1) * result.rowDuals()[i];
      }
      if (weight > 0) {
        weights.put(k, weight);
        largest = Math.max(largest, weight);
      }
    }
    double least = INACTIVE * largest;
    weights.values().removeIf(weight -> weight < least);
    return weights;
  }

  @Override
  public boolean atMaster(double[] x) {
    return workspace.cutOff(x);
  }
}
