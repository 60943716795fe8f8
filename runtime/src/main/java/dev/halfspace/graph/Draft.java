package dev.halfspace.graph;

import java.util.ArrayList;
import java.util.List;

/** A program under construction. Its lists are live. */
public final class Draft {
  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final List<OrderedSet> orderedSets = new ArrayList<>();
  private final List<Indicator> indicators = new ArrayList<>();
  private Objective objective = Objective.NONE;

  public Draft(String name) {
    this.name = name;
  }

  /** Appends a column and returns its variable. */
  public Node add(Column column) {
    columns.add(column);
    return Nodes.variable(columns.size() - 1);
  }

  public void add(Row row) {
    rows.add(row);
  }

  public List<Column> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Clause> clauses() {
    return clauses;
  }

  public List<OrderedSet> orderedSets() {
    return orderedSets;
  }

  public List<Indicator> indicators() {
    return indicators;
  }

  public Objective objective() {
    return objective;
  }

  public void setObjective(Objective objective) {
    this.objective = objective;
  }

  /** Replaces the first rows' bodies and the objective's, given as by {@link Program#bodies}. */
  public void setBodies(List<Node> bodies) {
    int last = bodies.size() - 1;
    for (int i = 0; i < last; i++) {
      rows.set(i, rows.get(i).withBody(bodies.get(i)));
    }
    objective = objective.withBody(bodies.get(last));
  }

  public Program build() {
    return new Program(name, columns, rows, objective, clauses, orderedSets, indicators);
  }
}
