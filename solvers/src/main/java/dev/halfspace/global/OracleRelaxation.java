package dev.halfspace.global;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.relax.SafeRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program without its oracles, which SCIP cannot take. Each call becomes a free variable, held
 * above the oracle by cuts if that is convex.
 */
final class OracleRelaxation {
  /** A variable may be this far below its oracle, relatively. */
  private static final double TOLERANCE = 2e-7;

  /** An oracle over variables, and the column that stands for its value. */
  private record Call(Node oracle, int column) {}

  private final Program original;
  private final Draft draft;
  private final List<Call> calls = new ArrayList<>();
  private final List<Node> meanings = new ArrayList<>();
  private final Program program;
  private final double[] lower;
  private final double[] upper;

  OracleRelaxation(Program original) {
    this.original = original;
    draft = original.draft();
    List<Node> bodies = original.bodies();
    if (bodies.stream().anyMatch(Node::holdsOracle)) {
      draft.setBodies(
          Tape.of(bodies).rewrite(node -> node.op() == Op.ORACLE ? replace(node) : node));
    }
    Program relaxed = draft.build();
    lower = relaxed.lowerBounds();
    upper = relaxed.upperBounds();
    // One cut each from the start keeps the first relaxation bounded.
    double[] start = completed(original.startPoint());
    for (Call call : calls) {
      if (call.oracle.blackBox().isConvex()) {
        draft.add(Row.atMost("tangent", excess(call, start).node(), 0));
      }
    }
    program = draft.build();
  }

  private Node replace(Node oracle) {
    Node[] arguments = new Node[oracle.size()];
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = oracle.argument(k);
      if (!arguments[k].isVariable()) {
        arguments[k] = define(oracle.argument(k));
        draft.add(new Row("argument", Nodes.subtract(oracle.argument(k), arguments[k]), 0, 0));
      }
    }
    Node call = Nodes.rebuild(oracle, arguments);
    Node value = define(call);
    calls.add(new Call(call, value.column()));
    return value;
  }

  private Node define(Node meaning) {
    meanings.add(meaning);
    return draft.add(
        Column.continuous("oracle", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  Program program() {
    return program;
  }

  /** Returns whether there was no oracle to relax. */
  boolean isExact() {
    return calls.isEmpty();
  }

  int[] oracleColumns() {
    return calls.stream()
        .flatMapToInt(
            call ->
                Arrays.stream(Tape.of(List.of(call.oracle, Nodes.variable(call.column))).columns()))
        .distinct()
        .toArray();
  }

  /** Returns a point of the original with the appended columns' values. */
  double[] completed(double[] x) {
    double[] point = Arrays.copyOf(x, lower.length);
    for (int k = 0; k < meanings.size(); k++) {
      point[original.variableCount() + k] = Tape.of(meanings.get(k)).rootValues(point, 0)[0];
    }
    return point;
  }

  /** Returns a cut for each convex oracle that a point underestimates. */
  List<LinearRow> cuts(double[] x) {
    List<LinearRow> cuts = new ArrayList<>();
    for (Call call : calls) {
      if (call.oracle.blackBox().isConvex()) {
        Affine excess = excess(call, x);
        if (excess.value(x) > TOLERANCE * Math.max(1, Math.abs(x[call.column]))) {
          // Magnified, so that the engine sees a violation below its own tolerance.
          Affine magnified = Affine.partOf(Nodes.scale(10, excess.node()));
          SafeRows.atMostZero(magnified, lower, upper).ifPresent(cuts::add);
        }
      }
    }
    return cuts;
  }

  /** Returns the oracle's tangent at a point, less the variable that stands for it. */
  private Affine excess(Call call, double[] x) {
    double[] at = new double[call.oracle.size()];
    for (int k = 0; k < at.length; k++) {
      int j = call.oracle.argument(k).column();
      at[k] = Math.max(lower[j], Math.min(upper[j], x[j]));
    }
    double[] gradient = new double[at.length];
    Terms excess = new Terms().add(call.oracle.blackBox().evaluate(at, gradient));
    for (int k = 0; k < at.length; k++) {
      excess.add(gradient[k], call.oracle.argument(k)).add(-gradient[k] * at[k]);
    }
    return Affine.partOf(excess.add(-1, call.column).sum());
  }
}
