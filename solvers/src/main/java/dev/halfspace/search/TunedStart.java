package dev.halfspace.search;

import dev.halfspace.cuts.Tangents;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import dev.halfspace.nlp.NlpStatus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first cuts of {@code auto}: few enough to keep the LP small, and its bound the NLP's. */
public final class TunedStart {
  /** With more curved rows than this, cuts spread over each would make up most of the LP. */
  private static final int MOST_SPREAD_ROWS = 300;

  /** Cuts at the ends of a wider range are too steep to be of use. */
  private static final double WIDEST_RANGE = 1e5;

  private static final int SPREAD = 3;

  /** The tree can do without the relaxation, so that gets only this share of the time limit. */
  private static final double TIME_SHARE = 0.15;

  private TunedStart() {}

  public static void run(Workspace workspace) {
    if (workspace.tangents().rows().size() <= MOST_SPREAD_ROWS) {
      spread(workspace);
    }
    Budget whole = workspace.task().budget();
    Budget share = whole.limitedTo(TIME_SHARE * whole.remaining());
    if (!cutPerspectiveRelaxation(workspace, share)) {
      workspace.nlps().relaxation(share);
      Starts.relaxation(workspace);
    }
  }

  /**
   * Gives presolve and strong branching a rough picture of each row that is curved in one column.
   */
  private static void spread(Workspace workspace) {
    Tangents tangents = workspace.tangents();
    for (int k = 0; k < tangents.rows().size(); k++) {
      int[] curved = tangents.rows().get(k).curvedColumns();
      Column column = workspace.formulation().master().column(curved[0]);
      double width = column.upper() - column.lower();
      for (int step = 0; step < SPREAD && curved.length == 1 && width < WIDEST_RANGE; step++) {
        add(
            workspace,
            tangents.touching(k, new double[] {column.lower() + width * step / (SPREAD - 1)}));
      }
    }
  }

  /**
   * Rounds of perspective cuts close in on their bound slowly. The relaxation with the perspectives
   * themselves in it shows at once where each term has to be cut.
   */
  private static boolean cutPerspectiveRelaxation(Workspace workspace, Budget budget) {
    Optional<Program> strengthened = workspace.tangents().perspectiveForm();
    if (strengthened.isEmpty()) {
      return false;
    }
    Task task = workspace.task();
    Program program = strengthened.get();
    double began = task.budget().elapsed();
    double[] start = workspace.formulation().extend(task.program().startPoint());
    NlpResult result =
        NlpSolver.of(program, task.options())
            .solve(program.lowerBounds(), program.upperBounds(), start, budget);
    task.spend("NLPs", began);
    task.count(Counter.NLP_SOLVES);
    if (result.status() != NlpStatus.OPTIMAL) {
      return false;
    }
    task.count(Counter.ORACLE_CALLS);
    for (int k = 0; k < workspace.tangents().rows().size(); k++) {
      add(workspace, workspace.tangents().touchingPerspective(k, result.x()));
    }
    return true;
  }

  private static void add(Workspace workspace, @Nullable LinearRow cut) {
    if (cut != null) {
      workspace.pool().add(cut);
    }
  }
}
