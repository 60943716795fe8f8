package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** SCIP takes 1e20 for infinity and keeps 1e-9 from a pole; its proof says nothing beyond. */
final class Horizon {
  private static final double FAR = 1e15;

  private static final double OVERFLOW = 1e19;
  private static final double LEAST_REACH = 1e3;
  private static final int MOST_PROBES = 50;

  private static final double NEAR_POLE = 1e-8;
  private static final double STEEP = 1e6;

  private Horizon() {}

  /** Returns why a search's bound is void, if there is a sign that better points lie beyond. */
  static Optional<String> objection(Task task, double bound, List<double[]> found) {
    Program program = task.program();
    List<double[]> points = new ArrayList<>(found);
    task.incumbent().ifPresent(points::add);
    Optional<String> runaway =
        points.stream().flatMap(x -> runaway(program, x).stream()).findFirst();
    if (runaway.isPresent()) {
      return runaway;
    }
    if (task.incumbent().filter(x -> isNearPole(program, x)).isPresent()
        && !Enclosure.hasFloor(task)) {
      return Optional.of("The best point lies at a pole, so the model may be unbounded.");
    }
    if (OpenPoles.threaten(task)) {
      return Optional.of("The rows allow points near a pole, so the model may be unbounded.");
    }
    Program searched = Saturations.tamed(program);
    double level = Math.min(task.cutoff(), bound);
    // In a convex program, a far better point would have better ones all the way to it.
    return (endsAtTheHorizon(searched, level, task) || mayOverflow(searched, level, task))
            && Enclosure.bound(task) < level
            && (task.incumbent().isEmpty() || !Convexity.of(program, false).isConvex())
        ? Optional.of("Better points may have values beyond 1e15, where no engine can search.")
        : Optional.empty();
  }

  /**
   * Returns whether the points that would beat the bound need a huge value, of a column or of any
   * operation, and propagation does not rule them out. For {@code exp(x)} that is from 35 on.
   */
  private static boolean endsAtTheHorizon(Program program, double level, Task task) {
    Tape tape = Tape.of(program.neededBodies());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    double[] best = task.incumbent().map(x -> tape.values(x, 0)).orElse(new double[tape.size()]);
    Draft near = program.draft();
    boolean reached = false;
    for (int position = 0; position < tape.size(); position++) {
      if (ranges[position].magnitude() > FAR && tape.node(position).op() != Op.SUM) {
        near.add(new Row("near", tape.node(position), -FAR, FAR));
        reached |= Math.abs(best[position]) >= FAR;
      }
    }
    return near.rows().size() > program.rows().size()
        && (reached || !mayReach(near.build(), level, task))
        && mayReach(program, level, task);
  }

  /** Returns whether an exponential may pass for infinite at a point that beats the level. */
  private static boolean mayOverflow(Program program, double level, Task task) {
    Tape tape = Tape.of(program.neededBodies());
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (!Propagation.of(program, task.get(Option.FEAS_TOL)).tighten(lower, upper, level)) {
      return false;
    }
    Interval[] ranges = Intervals.of(tape, lower, upper);
    int probes = 0;
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      boolean exponential = node.is(Curve.EXP) || node.is(Curve.COSH) || node.is(Curve.SINH);
      if (exponential && ranges[position].magnitude() > OVERFLOW) {
        Draft beyond = program.draft();
        beyond.add(Row.atMost("beyond", Nodes.negate(Nodes.abs(node)), -OVERFLOW));
        if (++probes > MOST_PROBES || mayReach(beyond.build(), level, task)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayReach(Program program, double level, Task task) {
    return Propagation.of(program, task.get(Option.FEAS_TOL))
        .tighten(program.lowerBounds(), program.upperBounds(), level);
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

  /** Returns a heuristic's task in a box around the incumbent, if a curved term lacks bounds. */
  static Optional<Task> inFiniteBox(Task task) {
    Program program = task.program();
    if (Obstacles.of(program).isEmpty()) {
      return Optional.empty();
    }
    double[] centre = task.incumbent().orElseGet(program::startPoint);
    Draft draft = program.draft();
    for (int j = 0; j < centre.length; j++) {
      Column column = program.column(j);
      double reach = Math.ceil(Math.max(LEAST_REACH, 10 * Math.abs(centre[j])));
      double lower = Double.isFinite(column.lower()) ? column.lower() : -reach;
      double upper = Double.isFinite(column.upper()) ? column.upper() : reach;
      draft.columns().set(j, column.withBounds(lower, upper));
    }
    return Optional.of(task.heuristic().extendedTo(draft.build()));
  }

  /** Names a column of a point that is beyond what an engine can search. */
  static Optional<String> runaway(Program program, double[] x) {
    return IntStream.range(0, program.variableCount())
        .filter(j -> Math.abs(x[j]) >= FAR)
        .mapToObj(
            j -> "'" + program.column(j).name() + "' runs off, so the model may be unbounded.")
        .findFirst();
  }
}
