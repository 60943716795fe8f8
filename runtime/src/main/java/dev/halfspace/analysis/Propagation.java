package dev.halfspace.analysis;

import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Feasibility-based bound tightening (Belotti et al., "Branching and bounds tightening techniques
 * for non-convex MINLP"): ranges flow up and down the graph until they stop shrinking. It reads the
 * rows, integrality and indicators; clauses and ordered sets are left out. One instance serves any
 * number of boxes, from any thread.
 */
public final class Propagation {
  /** A box is called empty only when the rows cannot hold even within this tolerance. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  /** Larger deduced bounds harm the solvers more than they help. */
  private static final double LARGEST_BOUND = 1e10;

  private final Program program;
  private final double tolerance;
  private final Network network;

  private Propagation(Program program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
    List<Node> roots = new ArrayList<>();
    for (Row row : program.rows()) {
      boolean free = Double.isInfinite(row.lower()) && Double.isInfinite(row.upper());
      roots.add(free ? Nodes.ZERO : Parabolas.complete(row.body()));
    }
    roots.add(Parabolas.complete(program.objective().body()));
    for (Indicator indicator : program.indicators()) {
      roots.add(
          Nodes.multiply(Nodes.variable(indicator.binary()), Nodes.variable(indicator.slack())));
    }
    network = new Network(Tape.of(roots), program);
  }

  public static Propagation of(Program program) {
    return new Propagation(program, DEFAULT_TOLERANCE);
  }

  /** Returns a propagation for rows that hold within the given feasibility tolerance. */
  public static Propagation of(Program program, double tolerance) {
    return new Propagation(program, tolerance);
  }

  /**
   * Shrinks the box in place, keeping every feasible point.
   *
   * @return false when the box holds none; it is then left as it was
   */
  public boolean tighten(double[] lower, double[] upper) {
    return tighten(lower, upper, program.objective().sign() * Double.POSITIVE_INFINITY);
  }

  /** Like {@link #tighten}, but keeps only points whose objective is no worse than a cutoff. */
  public boolean tighten(double[] lower, double[] upper, double cutoff) {
    for (int j = 0; j < lower.length; j++) {
      if (integral(j, lower[j], upper[j]).isEmpty()) {
        return false;
      }
    }
    // Rounded data can make exact rows contradict each other, so emptiness gets a second opinion.
    Narrowing narrowing = start(lower, upper, cutoff, 0);
    if (!narrowing.run()) {
      narrowing = start(lower, upper, cutoff, tolerance);
      if (!narrowing.run()) {
        return false;
      }
    }
    Tape tape = network.tape();
    for (int position = 0; position < tape.size(); position++) {
      if (tape.node(position).isVariable()) {
        int j = tape.node(position).column();
        Interval range = narrowing.range(position);
        lower[j] = Math.abs(range.lower()) <= LARGEST_BOUND ? range.lower() : lower[j];
        upper[j] = Math.abs(range.upper()) <= LARGEST_BOUND ? range.upper() : upper[j];
      }
    }
    for (int j = 0; j < lower.length; j++) {
      Interval range = integral(j, lower[j], upper[j]);
      lower[j] = range.lower();
      upper[j] = range.upper();
    }
    return true;
  }

  private Interval integral(int column, double low, double high) {
    Interval range = new Interval(low, high);
    return program.column(column).integer() ? Narrowing.integral(range) : range;
  }

  private Narrowing start(double[] lower, double[] upper, double cutoff, double slack) {
    Tape tape = network.tape();
    Narrowing narrowing = new Narrowing(network, Intervals.of(tape, lower, upper));
    int root = 0;
    for (Row row : program.rows()) {
      narrowing.require(tape.root(root++), widened(row.lower(), row.upper(), slack));
    }
    narrowing.require(
        tape.root(root++),
        program.objective().maximize()
            ? widened(cutoff, Double.POSITIVE_INFINITY, slack)
            : widened(Double.NEGATIVE_INFINITY, cutoff, slack));
    while (root < tape.rootCount()) {
      narrowing.require(tape.root(root++), widened(0, 0, slack));
    }
    return narrowing;
  }

  private static Interval widened(double low, double high, double slack) {
    return slack == 0
        ? new Interval(low, high)
        : new Interval(
            low - slack * Math.max(1, Math.abs(low) / PointCheck.LARGE_TERM),
            high + slack * Math.max(1, Math.abs(high) / PointCheck.LARGE_TERM));
  }
}
