package dev.halfspace.graph;

import dev.halfspace.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The inside of a {@link Problem}. Make or change one through a {@link Draft}. */
public record Program(
    String name,
    List<Column> columns,
    List<Row> rows,
    Objective objective,
    List<Clause> clauses,
    List<OrderedSet> orderedSets,
    List<Indicator> indicators)
    implements Problem {

  public Program {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    clauses = List.copyOf(clauses);
    orderedSets = List.copyOf(orderedSets);
    indicators = List.copyOf(indicators);
  }

  @Override
  public int variableCount() {
    return columns.size();
  }

  @Override
  public int constraintCount() {
    return rows.size() + clauses.size() + orderedSets.size();
  }

  @Override
  public String toAlgebra() {
    return Listing.of(this);
  }

  /** Returns the name and the sizes, as a log can hold them. */
  @Override
  public String toString() {
    return name + ": " + variableCount() + " variables, " + constraintCount() + " constraints";
  }

  private Object writeReplace() {
    return new StoredProgram(this);
  }

  public Column column(int j) {
    return columns.get(j);
  }

  public Row row(int i) {
    return rows.get(i);
  }

  /** Returns a fresh array of the columns' lower bounds. */
  public double[] lowerBounds() {
    double[] lower = new double[columns.size()];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = column(j).lower();
    }
    return lower;
  }

  /** Returns a fresh array of the columns' upper bounds. */
  public double[] upperBounds() {
    double[] upper = new double[columns.size()];
    for (int j = 0; j < upper.length; j++) {
      upper[j] = column(j).upper();
    }
    return upper;
  }

  /** Returns the start values within the bounds, with zero for a missing one. */
  public double[] startPoint() {
    double[] start = new double[columns.size()];
    for (int j = 0; j < start.length; j++) {
      Column column = column(j);
      double value = Double.isNaN(column.start()) ? 0 : column.start();
      start[j] = Math.max(column.lower(), Math.min(column.upper(), value));
    }
    return start;
  }

  /** Returns the integer columns, ascending. */
  public int[] integerColumns() {
    int[] integers = new int[columns.size()];
    int count = 0;
    for (int j = 0; j < integers.length; j++) {
      if (column(j).integer()) {
        integers[count++] = j;
      }
    }
    return Arrays.copyOf(integers, count);
  }

  /** Returns the plain bodies of the rows, and last the objective's. */
  public List<Node> bodies() {
    List<Node> bodies = new ArrayList<>(rows.size() + 1);
    for (Row row : rows) {
      bodies.add(row.body());
    }
    bodies.add(objective.body());
    return bodies;
  }

  /** Returns the bodies that a point must give a value: all but those of rows without limits. */
  public List<Node> neededBodies() {
    List<Node> bodies = new ArrayList<>(List.of(objective.body()));
    for (Row row : rows) {
      if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
        bodies.add(row.body());
      }
    }
    return bodies;
  }

  /** Returns whether the kernel can take this program: smooth rows, and no logic but indicators. */
  public boolean isLowered() {
    for (Row row : rows) {
      if (!row.written().isSmooth()) {
        return false;
      }
    }
    return clauses.isEmpty() && orderedSets.isEmpty() && objective.written().isSmooth();
  }

  /**
   * Returns whether it holds an oracle that is only said to be convex, and so may not be smooth.
   */
  public boolean mayHaveKinks() {
    List<Node> withOracles = new ArrayList<>();
    for (Node body : bodies()) {
      if (body.holdsOracle()) {
        withOracles.add(body);
      }
    }
    Tape tape = Tape.of(withOracles);
    for (int position = 0; position < tape.size(); position++) {
      if (tape.node(position).op() == Op.ORACLE && tape.node(position).blackBox().isConvex()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a mutable copy. */
  public Draft draft() {
    Draft draft = new Draft(name);
    draft.columns().addAll(columns);
    draft.rows().addAll(rows);
    draft.setObjective(objective);
    draft.clauses().addAll(clauses);
    draft.orderedSets().addAll(orderedSets);
    draft.indicators().addAll(indicators);
    return draft;
  }
}
