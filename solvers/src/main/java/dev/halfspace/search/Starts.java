package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.graph.Program;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;

/** The parts that make a search's first cuts. */
public final class Starts {
  private Starts() {}

  /** Cuts at the continuous relaxation's solution, unless the options ask for the start point. */
  public static void relaxation(Workspace workspace) {
    Program program = workspace.task().program();
    if (!workspace.task().get(Option.RELAX_FIRST)) {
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

  /** Cuts at the start point, and solves no NLP. */
  public static void startPoint(Workspace workspace) {
    double[] start = workspace.task().program().startPoint();
    workspace.task().offer(start);
    workspace.linearizeAt(workspace.formulation().extend(start), Double.NEGATIVE_INFINITY);
  }
}
