package dev.halfspace.search.level;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.analysis.Square;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Terms;
import dev.halfspace.search.Master;
import dev.halfspace.search.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A master that finds the nearest point at which its objective is at most a level. */
final class Projection implements AutoCloseable {
  private static final double[] FIRST_TANGENTS = {-10, -1, 1, 10};

  private final LazySquares squares = new LazySquares();
  private final Master master;
  private final Program program;
  private final Affine objective;
  private final int levelRow;

  /** The value of each column added here, at a master's point. */
  private final List<ToDoubleFunction<double[]>> added = new ArrayList<>();

  /** Opens a projection that knows the pool's cuts from number {@code firstCut} on. */
  Projection(Workspace workspace, Distance distance, int firstCut) {
    master = distance.squares().isEmpty() ? Master.linear(workspace) : Master.onScip(workspace);
    master.skipCuts(firstCut);
    program = workspace.formulation().master();
    objective = workspace.formulation().objective();
    levelRow = master.mip().addRow(LinearRow.atMost(objective.columns(), objective.weights(), 0));
    Terms terms = new Terms().add(1, distance.linear());
    for (Square square : distance.squares()) {
      terms.add(
          1, squared(Affine.partOf(Nodes.scale(Math.sqrt(square.weight()), square.base().node()))));
    }
    for (List<Affine> group : distance.groups()) {
      terms.add(1, largest(group));
    }
    master.mip().setObjective(terms.sum());
  }

  private Node squared(Affine base) {
    if (isOfOneBinary(base)) {
      return secant(base, 2);
    }
    Node column = addColumn(NEGATIVE_INFINITY, base::value);
    Node ceiling = addColumn(0, x -> base.value(x) * base.value(x));
    addRow(Nodes.subtract(base.node(), column), true);
    squares.add(column.column());
    for (double t : FIRST_TANGENTS) {
      master.mip().addRow(LazySquares.tangent(column.column(), t));
    }
    return ceiling;
  }

  private Node largest(List<Affine> group) {
    if (group.size() == 1 && isOfOneBinary(group.get(0))) {
      return secant(group.get(0), 1);
    }
    Node column =
        addColumn(0, x -> group.stream().mapToDouble(a -> Math.abs(a.value(x))).max().orElse(0));
    for (Affine member : group) {
      addRow(Nodes.subtract(member.node(), column), false);
      addRow(Nodes.subtract(Nodes.negate(member.node()), column), false);
    }
    return column;
  }

  private boolean isOfOneBinary(Affine base) {
    return base.size() == 1 && program.column(base.columns()[0]).isBinary();
  }

  /** Returns the line that equals {@code |base|^power} at both values of its binary. */
  private static Node secant(Affine base, int power) {
    double off = Math.pow(Math.abs(base.constant()), power);
    double on = Math.pow(Math.abs(base.constant() + base.weights()[0]), power);
    return Nodes.affine(on - off, Nodes.variable(base.columns()[0]), off);
  }

  private Node addColumn(double lower, ToDoubleFunction<double[]> value) {
    added.add(value);
    return Nodes.variable(master.mip().addColumn(lower, POSITIVE_INFINITY, false));
  }

  /** Demands that an affine function be zero, or else at most zero. */
  private void addRow(Node function, boolean equality) {
    Affine row = Affine.partOf(function);
    double lower = equality ? -row.constant() : NEGATIVE_INFINITY;
    master.mip().addRow(new LinearRow(row.columns(), row.weights(), lower, -row.constant()));
  }

  /** Suggests a master's point for the next solve. */
  void startFrom(double[] x) {
    double[] start = Arrays.copyOf(x, program.variableCount() + added.size());
    for (int k = 0; k < added.size(); k++) {
      start[program.variableCount() + k] = added.get(k).applyAsDouble(x);
    }
    master.mip().addStart(start);
  }

  /** Projects onto a level set. The points are the master's, and the bound is of no use. */
  MipResult solve(double level, MipLimits limits) {
    master.mip().setRowBounds(levelRow, NEGATIVE_INFINITY, level - objective.constant());
    MipResult result = squares.isEmpty() ? master.solve(limits) : master.solve(limits, squares);
    List<double[]> points = new ArrayList<>();
    for (double[] point : result.points()) {
      points.add(Arrays.copyOf(point, program.variableCount()));
    }
    return new MipResult(
        result.outcome(), points, result.objective(), NEGATIVE_INFINITY, result.nodes());
  }

  @Override
  public void close() {
    master.close();
  }
}
