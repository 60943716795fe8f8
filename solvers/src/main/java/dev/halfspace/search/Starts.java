package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Knob;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;

/** The parts that make a search's first cuts. */
public final class Starts {
  private Starts() {}

  /**
   * Cuts at the continuous relaxation's solution. Without presolve, a start point that the user
   * gave in full takes its place, as in the papers' examples.
   */
  public static void relaxation(Workspace workspace) {
    Program program = workspace.task().program();
    if (!workspace.task().get(Option.PRESOLVE) && hasOwnStart(program)) {
      startPoint(workspace);
      return;
    }
    NlpResult result = workspace.nlps().relaxation();
    if (result.status() == NlpStatus.OPTIMAL) {
      workspace
          .task()
          .raiseBound(
              new DualBound(program).of(result, program.lowerBounds(), program.upperBounds()));
    }
    if (!workspace.task().isDone()) {
      double[] x = result.status() == NlpStatus.UNBOUNDED ? program.startPoint() : result.x();
      workspace.linearizeAt(workspace.formulation().extend(x), Double.NEGATIVE_INFINITY);
    }
  }

  /** Spreads a few cuts over each row that is curved in one bounded column, then goes on by LPs. */
  public static void tuned(Workspace workspace) {
    Program master = workspace.formulation().master();
    int spread = (int) Knob.of("spread", 3);
    for (int k = 0; k < workspace.tangents().rows().size(); k++) {
      int[] curved = workspace.tangents().rows().get(k).curvedColumns();
      Column column = master.column(curved[0]);
      double width = column.upper() - column.lower();
      for (int step = 0; step < spread && curved.length == 1 && width < 1e5; step++) {
        double[] point = {column.lower() + width * step / Math.max(1, spread - 1)};
        LinearRow cut = workspace.tangents().touching(k, point);
        if (cut != null) {
          workspace.pool().add(cut);
        }
      }
    }
    if (Knob.of("relax", 1) > 0) {
      relaxation(workspace);
    } else {
      startPoint(workspace);
    }
    if (Knob.of("lp", 0) > 0) {
      LpPhase.run(workspace);
    }
  }

  /** Cuts at the start point, and solves no NLP. */
  public static void startPoint(Workspace workspace) {
    double[] start = workspace.task().program().startPoint();
    workspace.task().offer(start);
    workspace.linearizeAt(workspace.formulation().extend(start), Double.NEGATIVE_INFINITY);
  }

  private static boolean hasOwnStart(Program program) {
    for (Column column : program.columns()) {
      if (column.start() == 0
          || !(column.start() >= column.lower() && column.start() <= column.upper())) {
        return false;
      }
    }
    return program.integerColumns().length > 0;
  }
}
