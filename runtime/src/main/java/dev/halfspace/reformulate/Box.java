package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tighter bounds for a few columns. */
record Box(int[] columns, Interval[] bounds) {
  static final Box UNCHANGED = new Box(new int[0], new Interval[0]);

  /** Returns the bounds of the comparisons' columns in this box, unless they cannot all hold. */
  Optional<Box> narrowedBy(List<Term.Comparison> comparisons, Workspace workspace) {
    if (comparisons.isEmpty()) {
      return Optional.of(this);
    }
    int[] used = Tape.of(bodies(comparisons)).columns();
    return implied(program(comparisons, used, workspace)).map(narrowed -> new Box(used, narrowed));
  }

  /** Returns comparisons over this box as a program, whose column k is {@code used[k]}. */
  Program program(List<Term.Comparison> comparisons, int[] used, Workspace workspace) {
    Draft draft = new Draft("term");
    for (int j : used) {
      Interval known = bounds(j, workspace);
      draft.add(workspace.draft().columns().get(j).withBounds(known.lower(), known.upper()));
    }
    List<Node> local =
        Tape.of(bodies(comparisons)).substitute(j -> Nodes.variable(Arrays.binarySearch(used, j)));
    for (int i = 0; i < local.size(); i++) {
      draft.add(
          new Row(
              "", local.get(i), comparisons.get(i).equality() ? 0 : Double.NEGATIVE_INFINITY, 0));
    }
    return draft.build();
  }

  private static List<Node> bodies(List<Term.Comparison> comparisons) {
    List<Node> bodies = new ArrayList<>();
    for (Term.Comparison comparison : comparisons) {
      bodies.add(comparison.body());
    }
    return bodies;
  }

  /** Returns the bounds that a small program implies, unless it is infeasible. */
  static Optional<Interval[]> implied(Program program) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (!Propagation.of(program).tighten(lower, upper)) {
      return Optional.empty();
    }
    Interval[] bounds = new Interval[lower.length];
    for (int j = 0; j < bounds.length; j++) {
      Interval known = new Interval(program.column(j).lower(), program.column(j).upper());
      bounds[j] = Workspace.tidied(new Interval(lower[j], upper[j]), known);
    }
    return Optional.of(bounds);
  }

  /** Returns what is known of a column in this box. */
  Interval bounds(int column, Workspace workspace) {
    int k = Arrays.binarySearch(columns, column);
    Interval known = workspace.bounds(column);
    return k < 0
        ? known
        : new Interval(known.clamp(bounds[k].lower()), known.clamp(bounds[k].upper()));
  }

  /** Returns a function's range over this box. */
  Interval range(Node function, Workspace workspace) {
    if (function.isAffine()) {
      Affine affine = Affine.partOf(function);
      Interval sum = Interval.point(affine.constant());
      for (int k = 0; k < affine.size(); k++) {
        sum = sum.plus(bounds(affine.columns()[k], workspace).times(affine.weights()[k]));
      }
      return sum;
    }
    Tape tape = Tape.of(function);
    int[] used = tape.columns();
    Interval[] known = new Interval[used.length];
    for (int k = 0; k < used.length; k++) {
      known[k] = workspace.bounds(used[k]);
      workspace.setBounds(used[k], bounds(used[k], workspace));
    }
    Interval range = workspace.ranges(tape)[tape.root(0)];
    for (int k = 0; k < used.length; k++) {
      workspace.setBounds(used[k], known[k]);
    }
    return range;
  }
}
