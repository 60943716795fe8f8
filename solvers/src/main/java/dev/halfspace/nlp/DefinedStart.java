package dev.halfspace.nlp;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Finds a start point at which the functions and their derivatives are defined. */
final class DefinedStart {
  /** How far inside its domain an argument is asked to be. */
  private static final double MARGIN = 1e-2;

  private static final int RANDOM_TRIES = 12;

  private final Program program;
  private final double tolerance;
  private @Nullable NlpSolver domains;
  private boolean examined;

  DefinedStart(Program program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
  }

  /** Returns a point inside the bounds, near {@code start} if it can, and scales there; or null. */
  double @Nullable [] find(ReducedNlp nlp, double[] start, double push, Budget budget) {
    double[] x = StartingPoint.inside(nlp, nlp.select(start), push);
    if (nlp.scaleAt(x)) {
      return x;
    }
    NlpSolver solver = domains();
    if (solver != null) {
      Reduction box = nlp.reduction;
      x = nlp.select(solver.solve(box.lower, box.upper, start, budget).x());
      x = StartingPoint.inside(nlp, x, 1e-8);
      if (nlp.scaleAt(x)) {
        return x;
      }
    }
    Random random = new Random(0);
    for (int attempt = 0; attempt < RANDOM_TRIES && !budget.expired(); attempt++) {
      double[] moved = new double[x.length];
      for (int j = 0; j < x.length; j++) {
        // Every other try is near the origin, in case the trouble is an overflow.
        moved[j] = attempt % 2 == 0 ? x[j] + random.nextDouble() - 0.5 : random.nextDouble();
      }
      moved = StartingPoint.inside(nlp, moved, push);
      if (nlp.scaleAt(moved)) {
        return moved;
      }
    }
    return null;
  }

  /** Returns a solver for the rows that keep each argument in its function's domain, if any. */
  private @Nullable NlpSolver domains() {
    if (!examined) {
      examined = true;
      Draft draft = new Draft(program.name());
      draft.columns().addAll(program.columns());
      draft.setObjective(Objective.NONE);
      Tape tape = Tape.of(program.bodies());
      for (int position = 0; position < tape.size(); position++) {
        Node node = tape.node(position);
        if (node.op() == Op.CURVE) {
          Curve curve = node.curve();
          double low = curve.domainLow(node.value());
          if (Double.isFinite(low)) {
            draft
                .rows()
                .add(
                    new Row("domain", node.argument(0), low + MARGIN, curve.domainHigh() - MARGIN));
          }
        }
      }
      domains =
          draft.rows().isEmpty()
              ? null
              : new PresolvingSolver(draft.build(), tolerance, Phases.ENGINE, null);
    }
    return domains;
  }
}
