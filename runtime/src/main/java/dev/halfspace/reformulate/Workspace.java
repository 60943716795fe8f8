package dev.halfspace.reformulate;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The program being lowered, with the tightest bounds known so far. */
final class Workspace {
  /** Beyond this, a big-M times the integrality tolerance would be a whole unit. */
  static final double LARGEST_M = 1e6;

  /** A derived bound beyond this counts as none. */
  private static final double LARGEST_BOUND = 1e10;

  /** What outward rounding may have added to a bound, relative to it. */
  private static final double ROUNDING = 1e-13;

  private final Draft draft;
  private final BitSet whole = new BitSet();
  private final BitSet reliedOn = new BitSet();
  private final Map<Node, CurvedTerm> curvedTerms = new LinkedHashMap<>();
  private final Map<Integer, Node> prerequisites = new HashMap<>();
  private final boolean choices;
  private double[] lower;
  private double[] upper;

  Workspace(Program program) {
    draft = program.draft();
    draft.clauses().clear();
    draft.orderedSets().clear();
    lower = program.lowerBounds();
    upper = program.upperBounds();
    for (int j : program.integerColumns()) {
      whole.set(j);
    }
    choices = !whole.isEmpty() || !program.clauses().isEmpty() || !program.orderedSets().isEmpty();
    propagate();
  }

  /** Returns whether the model as written holds integers or logic. */
  boolean hasChoices() {
    return choices;
  }

  Draft draft() {
    return draft;
  }

  /** Tightens the bounds by the rows. An infeasible program keeps them, and stays infeasible. */
  void propagate() {
    int count = draft.columns().size();
    double[] low = Arrays.copyOf(lower, count);
    double[] high = Arrays.copyOf(upper, count);
    if (Propagation.of(draft.build()).tighten(low, high)) {
      for (int j = 0; j < count; j++) {
        setBounds(j, tidied(new Interval(low[j], high[j]), bounds(j)));
      }
    }
  }

  /** Returns derived bounds without their rounding noise, so that a fixed variable shows as one. */
  static Interval tidied(Interval derived, Interval known) {
    double low = known.clamp(tidied(derived.lower()));
    double high = known.clamp(tidied(derived.upper()));
    boolean sliver = high - low <= ROUNDING * Math.abs(high) && Double.isFinite(high - low);
    return new Interval(low, sliver ? low : high);
  }

  /** Returns the short decimal that a value is but for rounding, or else the value. */
  static double tidied(double value) {
    double decimal = Math.rint(value * 1e8) / 1e8;
    return Math.abs(decimal - value) <= ROUNDING * Math.max(1, Math.abs(value)) ? decimal : value;
  }

  /** Says that the lowering is right only within these columns' bounds, which must then be kept. */
  void relyOn(int[] columns) {
    for (int j : columns) {
      reliedOn.set(j);
    }
  }

  Interval bounds(int column) {
    return new Interval(lower[column], upper[column]);
  }

  void setBounds(int column, Interval bounds) {
    lower[column] = bounds.lower();
    upper[column] = bounds.upper();
  }

  Interval range(Node function) {
    return Intervals.of(function, lower, upper);
  }

  Interval[] ranges(Tape tape) {
    return Intervals.of(tape, lower, upper);
  }

  boolean isConvex(Node function) {
    return new Curvatures(lower, upper).of(function).isConvex();
  }

  boolean isDefinedEverywhere(Node function) {
    if (function.isAffine()) {
      return true;
    }
    Tape tape = Tape.of(function);
    return Domains.definedEverywhere(tape, ranges(tape))[tape.root(0)];
  }

  /** Returns whether a column is an integer, or stands for a function with whole values. */
  boolean isWhole(int column) {
    return whole.get(column);
  }

  void markWhole(Node variable) {
    whole.set(variable.column());
  }

  /** Says that the columns added since this binary have their meaning only where it is 1. */
  void defineOnlyIf(Node binary) {
    for (int j = binary.column() + 1; j < draft.columns().size(); j++) {
      prerequisites.putIfAbsent(j, binary);
    }
  }

  /** Returns the binaries that must be 1 wherever a function is used. */
  List<Node> prerequisites(Node function) {
    List<Node> binaries = new ArrayList<>();
    for (int j : prerequisites.isEmpty() ? new int[0] : Tape.of(function).columns()) {
      Node binary = prerequisites.get(j);
      if (binary != null) {
        binaries.add(binary);
      }
    }
    return binaries;
  }

  Node addBinary(Origin origin, String role) {
    Node binary = add(Column.binary(name(origin, role, draft.columns().size())));
    markWhole(binary);
    return binary;
  }

  /** Adds a continuous column. An empty range, of a function never defined, bounds nothing. */
  Node addColumn(Origin origin, String role, Interval range) {
    double low = tidied(range.lower());
    double high = tidied(range.upper());
    return add(
        Column.continuous(
            name(origin, role, draft.columns().size()),
            range.isEmpty() || low < -LARGEST_BOUND ? Double.NEGATIVE_INFINITY : low,
            range.isEmpty() || high > LARGEST_BOUND ? Double.POSITIVE_INFINITY : high));
  }

  private Node add(Column column) {
    Node variable = draft.add(column);
    int j = variable.column();
    if (j == lower.length) {
      lower = Arrays.copyOf(lower, 2 * j + 8);
      upper = Arrays.copyOf(upper, 2 * j + 8);
    }
    setBounds(j, new Interval(column.lower(), column.upper()));
    reliedOn.set(j);
    return variable;
  }

  /** Adds the row {@code body <= 0}, unless it is linear and the bounds see to it. */
  void addAtMostZero(Origin origin, Node body) {
    if (!body.isAffine() || range(body).upper() > 0) {
      addRow(origin, body, Double.NEGATIVE_INFINITY);
    } else if (!body.isConstant()) {
      relyOn(Affine.partOf(body).columns());
    }
  }

  void addZero(Origin origin, Node body) {
    if (!body.equals(Nodes.ZERO)) {
      addRow(origin, body, 0);
    }
  }

  /** Adds a comparison as a row. */
  void add(Term.Comparison comparison) {
    if (comparison.equality()) {
      addZero(comparison.origin(), comparison.body());
    } else {
      addAtMostZero(comparison.origin(), comparison.body());
    }
  }

  private void addRow(Origin origin, Node body, double low) {
    double shift = body.op() == Op.SUM ? body.value() : 0;
    Node shifted = shift == 0 ? body : Nodes.affine(1, body, -shift);
    String name = name(origin, "row", draft.rows().size());
    draft.add(new Row(name, shifted, low - shift, 0 - shift, origin.source()));
  }

  /** Runs a step that adds rows for a term, and notes which of them are nonlinear. */
  void addFor(Term term, Runnable step) {
    int first = draft.rows().size();
    step.run();
    for (int i = first; i < draft.rows().size(); i++) {
      if (!draft.rows().get(i).isLinear()) {
        curvedTerms
            .computeIfAbsent(
                term.guard(), guard -> new CurvedTerm(Affine.partOf(guard), new HashSet<>()))
            .rows()
            .add(i);
      }
    }
  }

  List<CurvedTerm> curvedTerms() {
    return List.copyOf(curvedTerms.values());
  }

  private static String name(Origin origin, String role, int index) {
    return origin.name() + "~" + role + index;
  }

  Program build() {
    for (int j = reliedOn.nextSetBit(0); j >= 0; j = reliedOn.nextSetBit(j + 1)) {
      draft.columns().set(j, draft.columns().get(j).withBounds(lower[j], upper[j]));
    }
    return draft.build();
  }
}
