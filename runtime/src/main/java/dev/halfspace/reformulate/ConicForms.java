package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a convex comparison as the cone that it is (Bernal Neira and Grossmann, "Convex
 * mixed-integer nonlinear programs derived from generalized disjunctive programming using cones").
 * Any other comparison is returned as it is.
 */
final class ConicForms {
  private static final double LEAST_UNDER_LOGARITHM = 1e-3;
  private static final double LARGEST_ROW_SCALE = 100;

  private ConicForms() {}

  /** Returns the form whose right side a big-M moves along the cone's axis. */
  static Term.Comparison forBigM(Term.Comparison comparison, Box box, Workspace workspace) {
    return logarithmic(comparison, box, workspace)
        .orElseGet(() -> secondOrder(comparison, box, workspace));
  }

  /**
   * Takes logarithms of {@code exponentials <= affine}, which leaves values of a modest size. Near
   * zero it would leave a steep logarithm, so it is not done there.
   */
  static Optional<Term.Comparison> logarithmic(
      Term.Comparison comparison, Box box, Workspace workspace) {
    Node curved = Affine.restOf(comparison.body());
    if (comparison.equality() || !isSumOfExponentials(curved)) {
      return Optional.empty();
    }
    Node room = Nodes.negate(Affine.partOf(comparison.body()).node());
    Interval values = box.range(room, workspace);
    if (Math.max(values.lower(), box.range(curved, workspace).lower()) < LEAST_UNDER_LOGARITHM
        || values.upper() <= 0) {
      return Optional.empty();
    }
    Map<Node, Double> terms = Branches.termsOf(curved);
    Node first = terms.keySet().iterator().next();
    Node left =
        terms.size() > 1
            ? Nodes.apply(Curve.LOG, curved)
            : Nodes.affine(1, first.argument(0), Math.log(terms.values().iterator().next()));
    return Optional.of(
        comparison.withBody(
            Nodes.scale(
                rowScale(values.upper()), Nodes.subtract(left, Nodes.apply(Curve.LOG, room)))));
  }

  /**
   * Returns the factor that keeps a row in logarithms about as strict as one in values this large.
   */
  static double rowScale(double largest) {
    return Math.max(1, Math.min(LARGEST_ROW_SCALE, largest));
  }

  /** Returns the form whose terms are each a cone that {@link Perspective} knows. */
  static Term.Comparison forHull(Term.Comparison comparison, Box box, Workspace workspace) {
    Map<Node, Double> pieces = Branches.termsOf(Affine.restOf(comparison.body()));
    if (!comparison.equality() && pieces.size() == 1) {
      Node piece = pieces.keySet().iterator().next();
      double weight = pieces.values().iterator().next();
      if (weight > 0 && piece.is(Curve.LOG) && isSumOfExponentials(piece.argument(0))) {
        Node shift = Nodes.scale(1 / weight, Affine.partOf(comparison.body()).node());
        return comparison.withBody(
            Nodes.scale(Math.max(1, weight), exponentiated(piece.argument(0), shift)));
      }
      if (piece.is(Curve.EXP)) {
        return logarithmic(comparison, box, workspace).orElse(comparison);
      }
    }
    return secondOrder(comparison, box, workspace);
  }

  private static boolean isSumOfExponentials(Node sum) {
    boolean all = !sum.isConstant() && (sum.op() != Op.SUM || sum.value() >= 0);
    for (Map.Entry<Node, Double> term : Branches.termsOf(sum).entrySet()) {
      Node piece = term.getKey();
      all &= term.getValue() > 0 && piece.is(Curve.EXP) && piece.argument(0).isAffine();
    }
    return all;
  }

  /** {@code log(sum) + shift <= 0} as {@code sum * exp(shift) - 1 <= 0}, multiplied out. */
  private static Node exponentiated(Node sum, Node shift) {
    Terms terms = new Terms().add(-1);
    terms.add(sum.op() == Op.SUM ? sum.value() : 0, Nodes.apply(Curve.EXP, shift));
    Branches.termsOf(sum)
        .forEach(
            (piece, weight) ->
                terms.add(weight, Nodes.apply(Curve.EXP, Nodes.add(piece.argument(0), shift))));
    return terms.sum();
  }

  private static Term.Comparison secondOrder(
      Term.Comparison comparison, Box box, Workspace workspace) {
    Node body =
        comparison.equality() || comparison.body().isAffine() ? null : asSquares(comparison.body());
    if (body == null) {
      return comparison;
    }
    Node squares = Affine.restOf(body);
    Node room = Nodes.negate(Affine.partOf(body).node());
    if (room.isConstant()) {
      double radius = Math.sqrt(room.value());
      Node norm = Nodes.affine(1, Nodes.pow(squares, 0.5), -radius);
      return radius > 0
          ? comparison.withBody(Nodes.scale(Math.max(1, 2 * radius), norm))
          : comparison;
    }
    double largest =
        Math.min(box.range(squares, workspace).upper(), box.range(room, workspace).upper());
    return comparison.withBody(rotated(squares, room, Nodes.ONE, largest));
  }

  /**
   * Returns what is at most zero where {@code squares <= a * b} with both factors nonnegative. It
   * is balanced for values of {@code a} up to {@code largest} and {@code b} near 1, and scaled so
   * that it is violated no less than the quadratic.
   */
  static Node rotated(Node squares, Node a, Node b, double largest) {
    double unit = largest > 0 && largest <= Workspace.LARGEST_M ? Math.sqrt(largest) / 2 : 1;
    Node sum = new Terms().add(1 / unit, a).add(unit, b).sum();
    Node difference = new Terms().add(1 / unit, a).add(-unit, b).sum();
    Node norm = Nodes.pow(new Terms().add(4, squares).add(1, Nodes.pow(difference, 2)).sum(), 0.5);
    return Nodes.scale(Math.max(1, 2.5 * unit), Nodes.subtract(norm, sum));
  }

  /** Returns whether a function is at most zero on an ellipsoid, or a cylinder over one. */
  static boolean isEllipsoid(Node body) {
    Node squares = asSquares(body);
    return squares != null && Affine.partOf(squares).size() == 0;
  }

  /** Returns a convex quadratic as weighted squares plus an affine part, or else null. */
  private static @Nullable Node asSquares(Node body) {
    Node curved = Affine.restOf(body);
    if (isSumOfSquares(curved)) {
      return completed(body);
    }
    Quadratic quadratic = Quadratic.of(body).orElse(null);
    List<Square> squares = quadratic == null ? List.of() : quadratic.squares().orElse(List.of());
    if (quadratic == null || squares.isEmpty() || squares.get(0).weight() < 0) {
      return null;
    }
    Terms terms = new Terms().add(1, quadratic.affine().node());
    for (Square square : squares) {
      terms.add(1, square.node());
    }
    return completed(terms.sum());
  }

  /** Moves the linear term of each variable that is squared on its own into that square. */
  private static Node completed(Node body) {
    Affine linear = Affine.partOf(body);
    Terms terms = new Terms().add(1, linear.node());
    Branches.termsOf(Affine.restOf(body))
        .forEach(
            (square, weight) -> {
              Node base = square.argument(0);
              int k = base.isVariable() ? Arrays.binarySearch(linear.columns(), base.column()) : -1;
              double slope = k < 0 ? 0 : linear.weights()[k];
              double shift = slope / (2 * weight);
              terms.add(weight, Nodes.pow(Nodes.affine(1, base, shift), 2));
              terms.add(-slope, base).add(-weight * shift * shift);
            });
    return terms.sum();
  }

  /** Returns whether a node is a nonnegative constant plus positive squares of affine functions. */
  static boolean isSumOfSquares(Node sum) {
    boolean all = !sum.isConstant() && (sum.op() != Op.SUM || sum.value() >= 0);
    for (Map.Entry<Node, Double> term : Branches.termsOf(sum).entrySet()) {
      all &=
          term.getValue() > 0 && term.getKey().isPower(2) && term.getKey().argument(0).isAffine();
    }
    return all;
  }
}
