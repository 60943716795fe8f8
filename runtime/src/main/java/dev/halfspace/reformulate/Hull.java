package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The hull of a disjunction (Balas, "Disjunctive programming"). A comparison that is not provably
 * convex, or that lacks a bound, is left to {@link BigM}, within the same disjunction.
 */
final class Hull {
  private final Workspace workspace;
  private final Term term;
  private final boolean conic;
  private final BigM bigM;
  private final List<Term.Comparison> copied = new ArrayList<>();
  private final Set<Integer> columns = new HashSet<>();

  private Hull(Workspace workspace, Disjunction disjunction, Term term, boolean conic) {
    this.workspace = workspace;
    this.term = term;
    this.conic = conic;
    bigM = new BigM(workspace, disjunction, term);
  }

  static void add(Workspace workspace, Disjunction disjunction, boolean conic) {
    List<Hull> hulls = new ArrayList<>();
    Map<Term, Set<Integer>> needs = new HashMap<>();
    for (Term term : disjunction.terms()) {
      Hull hull = new Hull(workspace, disjunction, term, conic);
      term.comparisons().forEach(hull::sort);
      hulls.add(hull);
      needs.put(term, hull.columns);
    }
    Copies copies = new Copies(workspace, disjunction, needs);
    for (Hull hull : hulls) {
      for (Term.Comparison comparison : hull.copied) {
        workspace.addFor(hull.term, () -> hull.add(comparison, copies));
      }
    }
  }

  private void sort(Term.Comparison comparison) {
    if (!fits(comparison, workspace)) {
      bigM.add(comparison);
    } else if (!followsFromBounds(comparison, term, workspace)) {
      copied.add(comparison);
      for (int j : Tape.of(comparison.body()).columns()) {
        columns.add(j);
      }
    }
  }

  private void add(Term.Comparison comparison, Copies copies) {
    Optional<Node> body =
        comparison.body().isAffine()
            ? Optional.of(copies.homogenised(comparison.body(), term))
            : perspective(
                conic ? ConicForms.forHull(comparison, term.box(), workspace) : comparison, copies);
    body.ifPresentOrElse(
        found -> workspace.add(comparison.withBody(found)), () -> bigM.add(comparison));
  }

  /** Returns nothing if it would not be provably convex. */
  private Optional<Node> perspective(Term.Comparison comparison, Copies copies) {
    Leaves leaves = Leaves.of(comparison, term.box(), workspace).orElse(null);
    if (leaves == null || !leaves.isConvex()) {
      return Optional.empty();
    }
    ConicPerspective cones = new ConicPerspective(workspace, term, comparison.origin());
    Perspective smoothed = new Perspective(workspace, term, comparison.origin());
    IntFunction<Node> parts = k -> copies.homogenised(leaves.leaves().get(k), term);
    Terms body = new Terms().add(1, copies.homogenised(comparison.body(), term));
    for (Leaves piece : leaves.pieces()) {
      Optional<Node> cone = conic ? cones.of(piece, parts) : Optional.empty();
      Optional<Node> found = cone.or(() -> smoothed.of(piece, parts, Perspective.EPSILON));
      if (found.isEmpty()) {
        return found;
      }
      body.add(1, found.get());
    }
    return Optional.of(body.sum());
  }

  /**
   * A variable needs a bound only on the side that the comparison pushes it away from, so an
   * epigraph variable needs no upper one.
   */
  private static boolean fits(Term.Comparison comparison, Workspace workspace) {
    Node body = comparison.body();
    boolean fits = body.isAffine() || (!comparison.equality() && !body.holdsOracle());
    Affine linear = Affine.partOf(body);
    for (int k = 0; k < linear.size(); k++) {
      Interval bounds = workspace.bounds(linear.columns()[k]);
      double needed = linear.weights()[k] > 0 ? bounds.upper() : bounds.lower();
      fits &= Copies.isUsable(comparison.equality() ? bounds.magnitude() : needed);
    }
    for (int j : body.isAffine() ? new int[0] : Tape.of(Affine.restOf(body)).columns()) {
      fits &= Copies.isUsable(workspace.bounds(j).magnitude());
    }
    return fits;
  }

  private static boolean followsFromBounds(
      Term.Comparison comparison, Term term, Workspace workspace) {
    if (!comparison.body().isAffine()) {
      return false;
    }
    Interval range = term.box().range(comparison.body(), workspace);
    return Workspace.tidied(comparison.equality() ? range.magnitude() : range.upper()) <= 0;
  }
}
