package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** SCIP takes 1e20 for infinity, so its proof says nothing of points that far out. */
final class Horizon {
  private static final double FAR = 1e15;

  private Horizon() {}

  /** Returns why a search's bound is void, if there is a sign that better points lie beyond. */
  static Optional<String> objection(Task task, List<double[]> found) {
    Program program = task.program();
    List<double[]> points = new ArrayList<>(found);
    task.incumbent().ifPresent(points::add);
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    boolean open = false;
    for (int j = 0; j < lower.length; j++) {
      for (double[] x : points) {
        if (Math.abs(x[j]) >= FAR) {
          return Optional.of(
              "'" + program.column(j).name() + "' runs off, so the model may be unbounded.");
        }
      }
      open |= lower[j] < -FAR || upper[j] > FAR;
      lower[j] = Math.max(lower[j], -FAR);
      upper[j] = Math.min(upper[j], FAR);
    }
    if (!open) {
      return Optional.empty();
    }
    Propagation propagation = Propagation.of(program, task.get(Option.FEAS_TOL));
    boolean onlyBeyond =
        !propagation.tighten(lower, upper, task.cutoff())
            && propagation.tighten(program.lowerBounds(), program.upperBounds(), task.cutoff());
    return onlyBeyond
        ? Optional.of("Better points may have values beyond 1e15, where no engine can search.")
        : Optional.empty();
  }
}
