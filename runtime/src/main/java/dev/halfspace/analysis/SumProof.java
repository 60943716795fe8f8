package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Terms;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The profile of a sum: term by term, else with its terms gathered into larger parts. */
final class SumProof {
  private final Proof proof;
  private final int position;
  private final Node sum;

  SumProof(Proof proof, int position, Node sum) {
    this.proof = proof;
    this.position = position;
    this.sum = sum;
  }

  static Curvature ofQuadratic(Node node) {
    Optional<Quadratic> quadratic = Quadratic.of(node);
    return quadratic.isPresent() ? quadratic.get().curvature() : Curvature.UNKNOWN;
  }

  static boolean isSumOfSquares(Node node) {
    Optional<Quadratic> quadratic = Quadratic.of(Center.of(node).movedToOrigin(node));
    return quadratic.isPresent() && quadratic.get().isSumOfSquares();
  }

  /** Returns the profile; its orders matter only when the sum is {@code nested} in a function. */
  Profile profile(Interval range, boolean nested) {
    Curvature curvature = Curvature.AFFINE;
    for (int k = sum.linearSize(); k < sum.size(); k++) {
      curvature = curvature.plus(term(k));
    }
    if (curvature == Curvature.UNKNOWN) {
      curvature = gathered(false);
    }
    if (curvature == Curvature.UNKNOWN && readsManyColumns()) {
      curvature = gathered(true);
    }
    Profile profile = withOrders(range, curvature);
    if (nested
        && curvature == Curvature.CONVEX
        && !(profile.sign() > 0 && profile.convexOrder() < 1)) {
      if (isSumOfSquares(sum)) {
        Interval size = new Interval(Math.max(0, range.lower()), Math.max(0, range.upper()));
        return Profile.of(size, curvature, 0.5, NEGATIVE_INFINITY);
      }
    }
    return profile;
  }

  private Curvature term(int k) {
    return proof.argument(position, k).curvature().times(sum.weight(k));
  }

  private boolean readsManyColumns() {
    for (int k = 1; k < sum.size(); k++) {
      if (proof.onlyColumn(position, k) != proof.onlyColumn(position, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Judges the quadratic terms as one form, and if asked first the terms of each column as one. */
  private Curvature gathered(boolean byColumn) {
    Curvature curvature = Curvature.AFFINE;
    Terms quadratic = new Terms();
    Map<Integer, Terms> parts = new HashMap<>();
    Map<Integer, Curvature> shapes = new HashMap<>();
    for (int k = sum.linearSize(); k < sum.size() && curvature != Curvature.UNKNOWN; k++) {
      int column = proof.onlyColumn(position, k);
      if (term(k) == Curvature.AFFINE) {
        continue;
      }
      if (byColumn && column != Proof.MANY_COLUMNS) {
        parts.computeIfAbsent(column, unused -> new Terms()).add(sum.weight(k), sum.argument(k));
        shapes.merge(column, term(k), Curvature::plus);
      } else if (Quadratic.isTerm(sum.argument(k))) {
        quadratic.add(sum.weight(k), sum.argument(k));
      } else {
        curvature = curvature.plus(term(k));
      }
    }
    if (curvature != Curvature.UNKNOWN) {
      curvature = curvature.plus(ofQuadratic(quadratic.sum()));
    }
    for (Map.Entry<Integer, Terms> part : parts.entrySet()) {
      if (curvature == Curvature.UNKNOWN) {
        break;
      }
      Curvature shape = shapes.getOrDefault(part.getKey(), Curvature.UNKNOWN);
      if (shape == Curvature.UNKNOWN) {
        shape = proof.ofOneColumn(part.getValue().sum(), part.getKey());
      }
      curvature = curvature.plus(shape);
    }
    return curvature;
  }

  /** Terms of one sign pass their orders on, by Minkowski's inequality. */
  private Profile withOrders(Interval range, Curvature curvature) {
    boolean scaledTerm = sum.size() == 1 && sum.value() == 0;
    int sign = CurveShapes.sign(range);
    boolean alike = sign != 0 && sum.value() * sign >= 0;
    double convex = NEGATIVE_INFINITY;
    double concave = POSITIVE_INFINITY;
    for (int k = 0; k < sum.size(); k++) {
      Profile term = proof.argument(position, k);
      alike &= term.sign() * sum.weight(k) * sign > 0;
      convex = Math.max(convex, term.convexOrder());
      concave = Math.min(concave, term.concaveOrder());
    }
    return Profile.of(
        range,
        curvature,
        scaledTerm || (alike && convex <= 1) ? convex : POSITIVE_INFINITY,
        scaledTerm || (alike && concave >= 1) ? concave : NEGATIVE_INFINITY);
  }
}
