package dev.halfspace.presolve;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives a larger unit to each continuous column that has only tiny weights, as x has in {@code (x /
 * 1e9 - 1)²}. Every solver would take such a column's slopes for zero, and stop where it began.
 */
public final class ColumnScaling {
  /** A weight up to this is lost in the solvers' tolerances. */
  public static final double TINY_WEIGHT = 1e-6;

  /** A column that stays this near zero gets a smaller unit, as SCIP cannot branch so finely. */
  private static final double NARROW_BOX = 1e-3;

  private static final double NEGLIGIBLE_BOX = 1e-8;

  private ColumnScaling() {}

  /** Returns the step, if any column needs it. The units are powers of two, so it is exact. */
  static Optional<Reformulation> of(Program program) {
    List<Node> bodies = new ArrayList<>(List.of(program.objective().body()));
    for (Row row : program.rows()) {
      // A row that is only a bound says nothing of its column's unit.
      double limit = Math.min(Math.abs(row.lower()), Math.abs(row.upper()));
      Node body = row.isLinear() && row.body().size() <= 1 ? Nodes.ZERO : row.body();
      bodies.add(limit * TINY_WEIGHT > 1 ? Nodes.scale(1 / limit, body) : body);
    }
    double[] weights = largestWeights(program.variableCount(), bodies);
    for (Indicator indicator : program.indicators()) {
      weights[indicator.slack()] = 1;
    }
    double[] units = new double[weights.length];
    boolean needed = false;
    for (int j = 0; j < units.length; j++) {
      Column column = program.column(j);
      double unit = Math.min(1 / weights[j], column.upper() - column.lower());
      boolean tiny = !column.integer() && weights[j] > 0 && weights[j] <= TINY_WEIGHT && unit >= 2;
      double size = Math.max(-column.lower(), column.upper());
      boolean narrow = !column.integer() && size <= NARROW_BOX && size >= NEGLIGIBLE_BOX;
      units[j] = tiny || narrow ? Math.scalb(1.0, Math.getExponent(tiny ? unit : size)) : 1;
      needed |= tiny || narrow;
    }
    return needed ? Optional.of(inUnits(program, units)) : Optional.empty();
  }

  /** Returns the largest factor by which each column enters a function or one of its curves. */
  public static double[] largestWeights(int columns, List<Node> functions) {
    Tape tape = Tape.of(functions);
    double[] weights = new double[tape.size()];
    double[] largest = new double[columns];
    for (int r = 0; r < tape.rootCount(); r++) {
      weights[tape.root(r)] = 1;
    }
    for (int position = tape.size() - 1; position >= 0; position--) {
      Node node = tape.node(position);
      double own = weights[position];
      if (node.isVariable()) {
        largest[node.column()] = Math.max(largest[node.column()], own);
      }
      for (int k = 0; k < node.size(); k++) {
        double passed =
            node.op() == Op.SUM
                ? own * Math.abs(node.weight(k))
                : node.is(Curve.POW) && node.value() > 1 ? Math.pow(own, 1 / node.value()) : 1;
        int argument = tape.argument(position, k);
        weights[argument] = Math.max(weights[argument], passed);
      }
    }
    return largest;
  }

  private static Reformulation inUnits(Program program, double[] units) {
    Draft draft = program.draft();
    for (int j = 0; j < units.length; j++) {
      Column column = program.column(j);
      Column scaled = column.withBounds(column.lower() / units[j], column.upper() / units[j]);
      draft.columns().set(j, scaled.withStart(column.start() / units[j]));
    }
    List<Node> bodies =
        Tape.of(program.bodies()).substitute(j -> Nodes.scale(units[j], Nodes.variable(j)));
    draft.setBodies(bodies);
    return new Reformulation(
        draft.build(),
        x -> {
          double[] point = new double[units.length];
          for (int j = 0; j < point.length; j++) {
            point[j] = units[j] * x[j];
          }
          return point;
        });
  }
}
