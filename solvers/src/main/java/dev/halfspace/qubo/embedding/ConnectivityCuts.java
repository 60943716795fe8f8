package dev.halfspace.qubo.embedding;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The decomposition's subproblem. When a chain falls into pieces, a cut demands that a qubit of one
 * piece and a qubit of another are used together only with a qubit on the first piece's border.
 * That implies the no-good cut on the whole chain, and excludes far more.
 */
final class ConnectivityCuts implements TreeCallback {
  private final Assignment model;

  /** Adds the subproblem's relaxation: in a chain of several qubits, none is alone. */
  ConnectivityCuts(Assignment model, int longestChain) {
    this.model = model;
    int[] qubits = IntStream.range(0, model.hardware.size()).toArray();
    for (int v = 0; v < model.source.size(); v++) {
      int several = model.mip.addColumn(0, 1, true);
      LinearRow size = Assignment.difference(model.columns(v, qubits), new int[] {several}, 1);
      size.weights()[qubits.length] = 1.0 - longestChain;
      model.mip.addRow(size);
      for (int q : qubits) {
        int[] alone = {model.column(v, q), several};
        model.mip.addRow(
            Assignment.difference(alone, model.columns(v, model.hardware.neighbors(q)), 1));
      }
    }
  }

  @Override
  public int[] watchedColumns() {
    return IntStream.range(0, model.source.size() * model.hardware.size()).toArray();
  }

  @Override
  public boolean accepts(double[] x) {
    return IntStream.range(0, model.source.size()).allMatch(v -> pieces(v, x).size() <= 1);
  }

  @Override
  public boolean enforce(double[] x, Tree tree) {
    for (int v = 0; v < model.source.size(); v++) {
      List<int[]> pieces = pieces(v, x);
      for (int p = 0; pieces.size() > 1 && p < pieces.size(); p++) {
        int here = pieces.get(p)[0];
        int there = pieces.get((p + 1) % pieces.size())[0];
        int[] border = Chains.border(model.hardware, pieces.get(p));
        // No vertex's chain may fall apart in this way.
        for (int any = 0; any < model.source.size(); any++) {
          tree.addCut(
              Assignment.difference(
                  model.columns(any, here, there), model.columns(any, border), 1));
        }
      }
    }
    return accepts(x);
  }

  private List<int[]> pieces(int vertex, double[] x) {
    return Chains.pieces(model.hardware, model.chain(vertex, x));
  }
}
