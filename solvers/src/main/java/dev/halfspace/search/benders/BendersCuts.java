package dev.halfspace.search.benders;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.search.CutRule;
import dev.halfspace.search.DualBound;
import dev.halfspace.search.Master;
import dev.halfspace.search.Workspace;
import java.util.List;

/**
 * The cuts of Geoffrion, "Generalized Benders decomposition": the Lagrangian's least value over the
 * continuous columns, as a plane in the integers, bounds the objective or cuts off an assignment.
 */
public final class BendersCuts implements CutRule {
  private final Workspace workspace;
  private final Program program;
  private final DualBound dual;

  public BendersCuts(Workspace workspace) {
    this.workspace = workspace;
    program = workspace.task().program();
    dual = new DualBound(program);
  }

  /**
   * Returns the master as published, which has only the linear rows in integers alone. With
   * presolve it keeps them all, which spares most of the feasibility cuts.
   */
  public static Formulation formulation(Task task) {
    Formulation whole = Formulation.epigraph(task.program());
    Program master = whole.master();
    if (task.get(Option.PRESOLVE) || master.rows().stream().allMatch(Row::isLinear)) {
      return whole;
    }
    Draft draft = master.draft();
    draft.rows().removeIf(row -> row.isLinear() && holdsContinuous(row, master));
    Node objective = task.program().objective().body();
    return new Formulation(draft.build(), objective.isAffine() ? List.of() : List.of(objective));
  }

  private static boolean holdsContinuous(Row row, Program program) {
    for (int j : Affine.partOf(row.body()).columns()) {
      if (!program.column(j).integer()) {
        return true;
      }
    }
    return false;
  }

  /** Makes the first cut from the continuous relaxation. */
  public static void start(Workspace workspace) {
    workspace.cuts().atNlp(workspace.nlps().relaxation());
  }

  @Override
  public void atNlp(NlpResult result) {
    workspace.task().count(Counter.ORACLE_CALLS);
    boolean feasible = result.status() != NlpStatus.INFEASIBLE;
    Terms excess = new Terms().add(1, dual.inIntegers(result, feasible ? 1 : 0).node());
    excess.add(feasible ? -1 : 0, workspace.formulation().objective().node());
    LinearRow cut = workspace.tangents().hygiene().clean(LinearRow.atMostZero(excess.sum()));
    if (cut != null) {
      workspace.pool().add(cut);
    }
  }

  /** Where multipliers fail, the master gets tangents, and the linear rows that it lacks. */
  @Override
  public boolean atMaster(double[] x) {
    boolean added = workspace.cutOff(x);
    for (LinearRow row : LinearRow.allOf(program)) {
      added |= row.violation(x) > Master.TOLERANCE && workspace.pool().add(row);
    }
    return added;
  }
}
