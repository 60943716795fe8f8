package dev.halfspace.unbounded;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * The points {@code anchor + s * direction}. Outward, s grows without end from a feasible anchor.
 * Inward, it falls towards 0. The caller sees to the columns' bounds and integrality.
 */
record Path(Program program, double[] anchor, double[] direction, boolean outward) {
  /** A number below this share of the terms that cancel in it is the rounding of the path. */
  private static final double CANCELLED = 1e-14;

  /** A row that the path does not change may be off by as much as an NLP leaves it. */
  private static final double STILL_ROW = 1e-8;

  private static final double[] FAR = {1e6};
  private static final double[] FARTHEST = {1e100};
  private static final double[] ENDLESS = {Double.POSITIVE_INFINITY};
  private static final double[] NEAR = {1e-6};
  private static final double[] END = {0};

  /** Returns whether the rows hold in the end, while the objective falls below any value. */
  boolean provesUnbounded() {
    for (Indicator indicator : program.indicators()) {
      if (direction[indicator.slack()] != 0 && anchor[indicator.binary()] != 0) {
        return false;
      }
    }
    if (!objectiveFalls()) {
      return false;
    }
    List<Node> along = along(program.bodies());
    for (int i = 0; i < program.rows().size(); i++) {
      if (!holds(program.row(i), along.get(i))) {
        return false;
      }
    }
    return true;
  }

  boolean objectiveFalls() {
    Node along = along(List.of(program.objective().body())).get(0);
    if (endsBelow(along, 1, Double.NEGATIVE_INFINITY)) {
      return true;
    }
    // A concave function that has fallen between two points goes on falling at least as fast.
    Curvatures far = new Curvatures(FAR, ENDLESS);
    return outward
        && far.isDefined(along)
        && far.of(along) == Curvature.CONCAVE
        && Intervals.of(along, FARTHEST, FARTHEST).upper() < Intervals.of(along, FAR, FAR).lower();
  }

  private boolean holds(Row row, Node along) {
    if (along.isConstant()) {
      // Outward that is the value at the anchor, which has been checked.
      return outward
          || Math.max(row.lower() - along.value(), along.value() - row.upper()) <= STILL_ROW;
    }
    double[] from = outward ? FAR : END;
    double[] to = outward ? ENDLESS : NEAR;
    Interval range = Intervals.of(along, from, to);
    return (Growth.of(along, pace()) != null || new Curvatures(from, to).isDefined(along))
        && (range.lower() >= row.lower() || endsBelow(along, -1, -row.lower()))
        && (range.upper() <= row.upper() || endsBelow(along, 1, row.upper()));
  }

  private boolean endsBelow(Node along, double sign, double limit) {
    Growth growth = Growth.of(along, pace());
    return growth != null && growth.endsBelow(sign, limit);
  }

  private Growth pace() {
    return outward ? Growth.RISING : Growth.VANISHING;
  }

  /** Writes functions in s, which is column 0. */
  private List<Node> along(List<Node> functions) {
    Tape tape = Tape.of(functions);
    Node[] images = new Node[tape.size()];
    for (int position = 0; position < images.length; position++) {
      Node node = tape.node(position);
      Node[] arguments = new Node[node.size()];
      for (int k = 0; k < arguments.length; k++) {
        arguments[k] = images[tape.argument(position, k)];
      }
      images[position] =
          node.isVariable()
              ? Nodes.affine(direction[node.column()], Nodes.variable(0), anchor[node.column()])
              : node.op() == Op.SUM ? sum(node, arguments) : Nodes.rebuild(node, arguments);
    }
    List<Node> along = new ArrayList<>();
    for (int r = 0; r < tape.rootCount(); r++) {
      along.add(images[tape.root(r)]);
    }
    return along;
  }

  /** Drops a slope, and inward also a constant, that is only rounding. */
  private Node sum(Node sum, Node[] terms) {
    double slopes = 0;
    double constants = Math.abs(sum.value());
    for (int k = 0; k < terms.length; k++) {
      slopes += Math.abs(sum.weight(k) * slopeOf(terms[k]));
      constants += Math.abs(sum.weight(k) * Affine.partOf(terms[k]).constant());
    }
    Node total = Nodes.rebuild(sum, terms);
    Terms cleaned = new Terms().add(1, total);
    if (Math.abs(slopeOf(total)) <= CANCELLED * slopes) {
      cleaned.add(-slopeOf(total), Nodes.variable(0));
    }
    double constant = Affine.partOf(total).constant();
    if (!outward && Math.abs(constant) <= CANCELLED * constants) {
      cleaned.add(-constant);
    }
    return cleaned.sum();
  }

  private static double slopeOf(Node along) {
    Affine line = Affine.partOf(along);
    return line.size() == 0 ? 0 : line.weights()[0];
  }
}
