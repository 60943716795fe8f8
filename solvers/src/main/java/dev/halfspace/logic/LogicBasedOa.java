package dev.halfspace.logic;

import dev.halfspace.engine.MipLimits;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.reformulate.CurvedTerm;
import dev.halfspace.reformulate.Lowering;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.Master;
import dev.halfspace.search.Nlps;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parts of logic-based outer approximation (Türkay and Grossmann, "Logic-based MINLP algorithms
 * for the optimal synthesis of process networks"): NLPs that hold only the chosen terms, and a
 * start that chooses each nonlinear term at least once. The workspace must keep the lowered
 * program's columns and rows in place.
 */
public final class LogicBasedOa {
  /** A cover is only a start, so it need not be the smallest. */
  private static final long COVER_NODES = 200;

  private final List<CurvedTerm> terms;

  private LogicBasedOa(List<CurvedTerm> terms) {
    this.terms = terms;
  }

  /** Returns the recipe for a task that has only been lowered. */
  public static Recipe recipe(Task task) {
    Disjunctions how = Task.disjunctions(task.options());
    LogicBasedOa parts = new LogicBasedOa(Lowering.curvedTerms(task.original(), how));
    return Recipe.outerApproximation().withStart(parts::cover).withSubproblem(parts::subproblem);
  }

  private Subproblem subproblem(Workspace workspace) {
    Set<Assignment> visited = new HashSet<>();
    return x -> {
      if (!visited.add(workspace.nlps().assignmentOf(x))) {
        return false;
      }
      NlpResult result = solveChosen(workspace.task(), x);
      boolean settled =
          result.status() == NlpStatus.OPTIMAL || result.status() == NlpStatus.INFEASIBLE;
      if (settled) {
        workspace.cuts().atNlp(result);
      }
      return settled;
    };
  }

  private NlpResult solveChosen(Task task, double[] x) {
    return new Nlps(task.extendedTo(withChosenTerms(task.program(), terms, x))).fixedAt(x);
  }

  /** Returns the program with the nonlinear rows of all other terms emptied. */
  static Program withChosenTerms(Program program, List<CurvedTerm> terms, double[] x) {
    Draft draft = program.draft();
    for (CurvedTerm term : terms) {
      for (int i : term.guard().value(x) < 0.5 ? term.rows() : Set.<Integer>of()) {
        draft.rows().set(i, Row.atMost(program.row(i).name(), Nodes.ZERO, 0));
      }
    }
    return draft.build();
  }

  /** Solves the NLP of the choice with the most terms not met yet, until it has none. */
  private void cover(Workspace workspace) {
    Task task = workspace.task();
    List<CurvedTerm> unmet = new ArrayList<>(terms);
    try (Master master = Master.linear(workspace)) {
      boolean first = true;
      do {
        Terms missed = new Terms();
        for (CurvedTerm term : unmet) {
          missed.add(-1, term.guard().node());
        }
        master.mip().setObjective(missed.sum());
        List<double[]> points = master.solve(MipLimits.EXACT.withNodes(COVER_NODES)).points();
        if (points.isEmpty()
            || !(unmet.removeIf(term -> term.guard().value(points.get(0)) > 0.5) || first)) {
          return;
        }
        NlpResult result = solveChosen(task, points.get(0));
        double[] x =
            result.status() == NlpStatus.UNBOUNDED ? task.program().startPoint() : result.x();
        workspace.linearizeAt(workspace.formulation().extend(x), Double.NEGATIVE_INFINITY);
        first = false;
      } while (!unmet.isEmpty() && !task.isDone());
    }
  }
}
