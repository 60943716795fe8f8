package dev.halfspace.presolve;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program as the masters see it: with a linear objective, and with auxiliary columns after the
 * program's own. The NLPs keep the program itself, which is smaller.
 */
public final class Formulation {
  private final Program master;
  private final int baseColumns;
  private final Tape definitions;
  private final boolean relaxed;

  /** Takes what each auxiliary column stands for, in terms of the base columns alone. */
  public Formulation(Program master, List<Node> definitions) {
    this(master, definitions, false);
  }

  private Formulation(Program master, List<Node> definitions, boolean relaxed) {
    this.relaxed = relaxed;
    this.master = master;
    this.baseColumns = master.variableCount() - definitions.size();
    this.definitions = Tape.of(definitions);
  }

  /**
   * Returns the program as written. A nonlinear objective moves into one more row, last, that
   * bounds one more column, last.
   */
  public static Formulation epigraph(Program program) {
    Node objective = program.objective().body();
    if (objective.isAffine()) {
      return new Formulation(program, List.of());
    }
    Draft draft = program.draft();
    String name = program.objective().name();
    Node level =
        draft.add(Column.continuous(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    draft.add(Row.atMost(name, Nodes.subtract(objective, level), 0));
    draft.setObjective(program.objective().withBody(level));
    return new Formulation(draft.build(), List.of(objective));
  }

  /** Returns this formulation on a master with more rows, and more columns that are so defined. */
  public Formulation extendedTo(Program larger, List<Node> moreDefinitions) {
    List<Node> all = definitionNodes();
    all.addAll(moreDefinitions);
    return new Formulation(larger, all, relaxed);
  }

  /** Returns this formulation on a master that leaves out the nonconvex sides of its rows. */
  public Formulation relaxedTo(Program looser) {
    return new Formulation(looser, definitionNodes(), true);
  }

  private List<Node> definitionNodes() {
    List<Node> nodes = new ArrayList<>();
    for (int k = 0; k < definitions.rootCount(); k++) {
      nodes.add(definitions.node(definitions.root(k)));
    }
    return nodes;
  }

  /** Returns whether the master's rows allow points that the program's do not. */
  public boolean isRelaxed() {
    return relaxed;
  }

  public Program master() {
    return master;
  }

  public Affine objective() {
    return Affine.partOf(master.objective().body());
  }

  public int baseColumns() {
    return baseColumns;
  }

  /** Returns the program's own part of a master's point. */
  public double[] restrict(double[] x) {
    return Arrays.copyOf(x, baseColumns);
  }

  /** Returns the master's point that a point of the program stands for. */
  public double[] extend(double[] base) {
    double[] x = Arrays.copyOf(base, master.variableCount());
    double[] values = definitions.rootValues(base, 0);
    for (int k = 0; k < values.length; k++) {
      Column column = master.column(baseColumns + k);
      double value = Double.isFinite(values[k]) ? values[k] : 0;
      x[baseColumns + k] = Math.max(column.lower(), Math.min(column.upper(), value));
    }
    return x;
  }
}
