package dev.halfspace.search;

import dev.halfspace.Cuts;
import dev.halfspace.Option;
import dev.halfspace.cuts.ConvexRow;
import dev.halfspace.cuts.Parabolas;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Tangents, and beside each a scaled quadratic cut, as in chapter 5 of Bernal Neira, "Modern
 * computational approaches to nonlinear discrete optimization".
 */
public final class QuadraticCuts implements CutRule {
  private final Workspace workspace;
  private final CutRule tangents;
  private final Parabolas parabolas;

  /** The quadratic rows that the master holds as they are. */
  private final BitSet exact = new BitSet();

  private QuadraticCuts(Workspace workspace) {
    this.workspace = workspace;
    tangents = new TangentCuts(workspace);
    parabolas = new Parabolas(workspace.formulation().master(), workspace.tangents().rows());
  }

  /** Returns tangents, or quadratic cuts if the options ask for them. */
  public static CutRule ifAsked(Workspace workspace) {
    return workspace.task().get(Option.CUTS) == Cuts.LINEAR
        ? new TangentCuts(workspace)
        : new QuadraticCuts(workspace);
  }

  /** Bends the first master's cuts too, unless the cuts are to be linear or hybrid. */
  public static void start(Workspace workspace) {
    Task task = workspace.task();
    if (task.get(Option.CUTS) == Cuts.QUADRATIC && task.get(Option.RELAX_FIRST) && !task.isDone()) {
      workspace.cuts().atNlp(workspace.nlps().relaxation());
    }
  }

  @Override
  public void atNlp(NlpResult result) {
    tangents.atNlp(result);
    double[] x = workspace.formulation().extend(result.x());
    List<ConvexRow> rows = workspace.tangents().rows();
    for (int k = exact.nextClearBit(0); k < rows.size(); k = exact.nextClearBit(k + 1)) {
      Node cut = parabolas.cut(Map.of(k, 1.0), x);
      if (cut != null) {
        workspace.pool().addCurved(cut);
        exact.set(k, parabolas.isExact(k));
      }
    }
  }

  @Override
  public boolean atMaster(double[] x) {
    return tangents.atMaster(x);
  }
}
