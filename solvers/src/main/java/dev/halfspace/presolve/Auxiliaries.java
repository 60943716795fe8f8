package dev.halfspace.presolve;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns that lifting adds to a program, what each stands for, and the rows still to lift. */
final class Auxiliaries {
  /** A bound beyond this does an LP more harm than good. */
  private static final double LARGEST_BOUND = 1e8;

  private final Draft draft;
  private final int baseColumns;
  private final List<Node> definitions = new ArrayList<>();
  private final Map<Node, Node> ceilings = new HashMap<>();
  private final Map<Node, Node> aliases = new HashMap<>();
  private final ArrayDeque<Node> pending = new ArrayDeque<>();
  private double[] lower;
  private double[] upper;

  /** Starts from a program's columns and linear rows. */
  Auxiliaries(Program program) {
    draft = program.draft();
    draft.rows().removeIf(row -> !row.isLinear());
    baseColumns = program.variableCount();
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  Column column(int j) {
    return draft.columns().get(j);
  }

  Interval range(Node function) {
    return Intervals.of(function, lower, upper);
  }

  boolean isConvex(Node function) {
    return new Curvatures(lower, upper).of(function).isConvex();
  }

  /** Demands {@code function <= 0}, to be lifted further. */
  void demand(Node function) {
    pending.add(function);
  }

  @Nullable Node nextDemand() {
    return pending.poll();
  }

  /** Demands {@code function <= 0}, as it stands. */
  void emit(Node function) {
    draft.add(Row.atMost("lifted", function, 0));
  }

  /** Returns a column that is at least a convex function. Equal functions share one. */
  Node above(Node function) {
    Node known = ceilings.get(function);
    if (known == null) {
      known = define(function, range(function));
      ceilings.put(function, known);
      demand(Nodes.subtract(function, known));
    }
    return known;
  }

  /** Returns a column that equals an affine function, which keeps the cuts on it short. */
  Node equalTo(Node affine) {
    Node known = aliases.get(affine);
    if (known == null) {
      known = define(affine, range(affine));
      aliases.put(affine, known);
      draft.add(new Row("alias", Nodes.subtract(affine, known), 0, 0));
    }
    return known;
  }

  /** Returns a new column that stands for a function; the caller's rows tie the two together. */
  Node define(Node function, Interval range) {
    int column = draft.columns().size();
    if (column == lower.length) {
      lower = Arrays.copyOf(lower, 2 * column + 1);
      upper = Arrays.copyOf(upper, 2 * column + 1);
    }
    Interval known = range.isEmpty() ? Interval.ALL : range;
    lower[column] = known.lower() < -LARGEST_BOUND ? Double.NEGATIVE_INFINITY : known.lower();
    upper[column] = known.upper() > LARGEST_BOUND ? Double.POSITIVE_INFINITY : known.upper();
    definitions.add(inBaseColumns(function));
    return draft.add(Column.continuous("lifted", lower[column], upper[column]));
  }

  private Node inBaseColumns(Node function) {
    Tape tape = Tape.of(function);
    int[] read = tape.columns();
    if (read.length == 0 || read[read.length - 1] < baseColumns) {
      return function;
    }
    return tape.substitute(
            j -> j < baseColumns ? Nodes.variable(j) : definitions.get(j - baseColumns))
        .get(0);
  }

  Formulation finish(Node objective) {
    draft.setObjective(draft.objective().withBody(objective));
    return new Formulation(draft.build(), definitions);
  }
}
