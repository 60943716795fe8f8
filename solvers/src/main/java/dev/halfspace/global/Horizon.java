package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** SCIP takes 1e20 for infinity and keeps 1e-9 from a pole; its proof says nothing beyond. */
final class Horizon {
  private static final double FAR = 1e15;

  private static final double NEAR_POLE = 1e-8;
  private static final double STEEP = 1e6;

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
    if (task.incumbent().filter(x -> isNearPole(program, x)).isPresent()
        && !Enclosure.hasFloor(task)) {
      return Optional.of("The best point lies at a pole, so the model may be unbounded.");
    }
    if (OpenPoles.threaten(task)) {
      return Optional.of("The rows allow points near a pole, so the model may be unbounded.");
    }
    if (!open) {
      return Optional.empty();
    }
    Propagation propagation = Propagation.of(program, task.get(Option.FEAS_TOL));
    boolean onlyBeyond =
        !propagation.tighten(lower, upper, task.cutoff())
            && propagation.tighten(program.lowerBounds(), program.upperBounds(), task.cutoff());
    // In a convex program, a far better point would have better ones all the way to it.
    return onlyBeyond && (task.incumbent().isEmpty() || !Convexity.of(program, false).isConvex())
        ? Optional.of("Better points may have values beyond 1e15, where no engine can search.")
        : Optional.empty();
  }

  /** Returns whether a point makes a term of a row run off, at a pole that the box holds. */
  private static boolean isNearPole(Program program, double[] x) {
    List<Node> terms = new ArrayList<>();
    for (Node body : program.bodies()) {
      for (int k = 0; k < (body.op() == Op.SUM ? body.size() : 1); k++) {
        terms.add(body.op() == Op.SUM ? body.argument(k) : body);
      }
    }
    terms.removeIf(term -> !CurveShapes.hasPoleAtZero(term));
    Tape tape = Tape.of(terms);
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    double[] values = tape.values(x, 0);
    for (int r = 0; r < terms.size(); r++) {
      int argument = tape.argument(tape.root(r), terms.get(r).size() - 1);
      if (ranges[argument].contains(0)
          && Math.abs(values[argument]) < NEAR_POLE
          && (terms.get(r).is(Curve.LOG) || Math.abs(values[tape.root(r)]) > STEEP)) {
        return true;
      }
    }
    return false;
  }
}
