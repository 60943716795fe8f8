package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The perspective of a function that is a cone, which needs no ε. Norms and squares become
 * second-order cones. The exponential and power cones are written with their concave side, whose
 * tangents are the cone's own supporting planes and which cannot overflow.
 */
final class ConicPerspective {
  /**
   * A logarithm or a root has no value or slope at the apex, so the apex moves this far along the
   * cone: well below any tolerance.
   */
  private static final double APEX_SHIFT = 1e-8;

  /** The supporting planes that keep a lifted column away from where its root is vertical. */
  private static final int FIRST_CUTS = 5;

  private final Workspace workspace;
  private final Term term;
  private final Origin origin;

  ConicPerspective(Workspace workspace, Term term, Origin origin) {
    this.workspace = workspace;
    this.term = term;
    this.origin = origin;
  }

  /** Returns the perspective of a convex shape of one term, if that is a cone. */
  Optional<Node> of(Leaves leaves, IntFunction<Node> parts) {
    Node shape = leaves.shape();
    double weight = shape.op() == Op.SUM ? shape.weight(0) : 1;
    Node curve = shape.op() == Op.SUM ? shape.argument(0) : shape;
    if (curve.op() != Op.CURVE || (shape.op() == Op.SUM && shape.size() > 1)) {
      return Optional.empty();
    }
    Node argument = curve.argument(0);
    if (curve.isPower(0.5) && weight > 0 && ConicForms.isSumOfSquares(argument)) {
      double constant = argument.op() == Op.SUM ? argument.value() : 0;
      Terms squares = new Terms().add(1, Tape.of(argument).substitute(parts).get(0));
      squares.add(-constant).add(constant, Nodes.pow(term.guard(), 2));
      return Optional.of(Nodes.scale(weight, Nodes.pow(squares.sum(), 0.5)));
    }
    if (!argument.isVariable()) {
      return Optional.empty();
    }
    if (curve.is(Curve.LOG) || (curve.is(Curve.POW) && curve.value() < 1)) {
      return new Perspective(workspace, term, origin).of(leaves, parts, APEX_SHIFT);
    }
    Interval range = leaves.ranges()[argument.column()];
    boolean liftable =
        (curve.is(Curve.EXP) || curve.is(Curve.POW))
            && weight > 0
            && range.apply(curve.curve(), curve.value()).magnitude() <= Workspace.LARGEST_M
            && range.isBounded();
    return liftable
        ? Optional.of(
            Nodes.scale(weight, lifted(curve, parts.apply(argument.column()), range, weight)))
        : Optional.empty();
  }

  /** Returns a column that is at least {@code y * curve(part / y)}. */
  private Node lifted(Node curve, Node part, Interval range, double weight) {
    Interval values = range.apply(curve.curve(), curve.value());
    Node value = workspace.addColumn(origin, "cone", new Interval(0, values.upper()));
    workspace.addAtMostZero(
        origin, Nodes.subtract(value, Nodes.scale(values.upper(), term.guard())));
    if (curve.isPower(2)) {
      Node cone = ConicForms.rotated(Nodes.pow(part, 2), value, term.guard(), values.upper());
      workspace.addAtMostZero(origin, Nodes.scale(Math.max(1, weight), cone));
      return value;
    }
    for (int k = 0; k < FIRST_CUTS; k++) {
      double at = range.lower() + range.width() * k / (FIRST_CUTS - 1);
      double height = curve.curve().value(at, curve.value());
      double slope = curve.curve().slope(at, height, curve.value());
      Terms cut = new Terms().add(slope, part).add(height - slope * at, term.guard());
      workspace.addAtMostZero(origin, cut.add(-1, value).sum());
    }
    Node shift = Nodes.scale(APEX_SHIFT, term.off());
    Node scale = Nodes.add(term.guard(), shift);
    Node ratio = Nodes.divide(Nodes.add(value, shift), scale);
    boolean exponential = curve.is(Curve.EXP);
    Node inverse =
        exponential ? Nodes.apply(Curve.LOG, ratio) : Nodes.pow(ratio, 1 / curve.value());
    Node reach = Nodes.subtract(Nodes.multiply(scale, inverse), exponential ? Nodes.ZERO : shift);
    double size = ConicForms.rowScale(weight * values.upper());
    if (exponential || range.upper() > 0) {
      workspace.addAtMostZero(origin, Nodes.scale(size, Nodes.subtract(part, reach)));
    }
    if (!exponential && range.lower() < 0) {
      workspace.addAtMostZero(origin, Nodes.scale(-size, Nodes.add(part, reach)));
    }
    return value;
  }
}
