package dev.halfspace.presolve;

import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns a connected quadratic form into squares. It first takes out as much of the diagonal as
 * leaves the rest convex, because a square of one column gains from that column being an integer or
 * being switched off.
 */
final class Factoring {
  private static final int BISECTIONS = 6;

  /** Beyond this many columns, searching for the diagonal takes longer than it saves. */
  private static final int MOST_SEARCHED = 400;

  /** The rest keeps this share of the diagonal found, so that its last pivot is no rounding. */
  private static final double MARGIN = 0.01;

  /**
   * A covariance matrix printed to five digits misses being semidefinite by about this share of its
   * diagonal. Where the user vouches for convexity, that much is made good; its tangents would be
   * off by as much.
   */
  private static final double[] DATA_ROUNDING = {1e-9, 1e-7, 1e-6, 1e-5, 3e-5};

  private Factoring() {}

  /**
   * Returns weighted squares that sum to the form, or nothing if it is not convex.
   *
   * @param vouched whether the form is known or assumed to be convex
   */
  static Optional<List<Node>> squares(Quadratic form, boolean vouched) {
    Optional<List<Square>> squares = rest(form, 0);
    int columns = form.columns().length;
    double share = 0;
    if (squares.isPresent()
        && squares.get().size() == columns
        && columns > 1
        && columns <= MOST_SEARCHED) {
      share = largestShare(form);
      Optional<List<Square>> smaller = share > 0 ? rest(form, share) : Optional.empty();
      share = smaller.isPresent() ? share : 0;
      squares = smaller.isPresent() ? smaller : squares;
    }
    for (int k = 0; k < DATA_ROUNDING.length && vouched && squares.isEmpty(); k++) {
      squares = rest(form, -DATA_ROUNDING[k]);
    }
    if (squares.isEmpty()) {
      return Optional.empty();
    }
    List<Node> pieces = new ArrayList<>();
    for (Square square : squares.get()) {
      pieces.add(square.node());
    }
    for (int k = 0; k < form.size() && share > 0; k++) {
      if (form.first()[k] == form.second()[k]) {
        pieces.add(
            Nodes.scale(share * form.weights()[k], Nodes.pow(Nodes.variable(form.first()[k]), 2)));
      }
    }
    return Optional.of(pieces);
  }

  private static double largestShare(Quadratic form) {
    double share = Math.scalb(1.0, -BISECTIONS);
    if (rest(form, share).isEmpty()) {
      return 0;
    }
    double tooMuch = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (share + tooMuch) / 2;
      if (rest(form, middle).isPresent()) {
        share = middle;
      } else {
        tooMuch = middle;
      }
    }
    return (1 - MARGIN) * share;
  }

  /** Factors the form less a share of its diagonal. */
  private static Optional<List<Square>> rest(Quadratic form, double share) {
    double[] weights = form.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      weights[k] *= form.first()[k] == form.second()[k] ? 1 - share : 1;
    }
    return weights[0] > 0
        ? new Quadratic(form.first(), form.second(), weights, form.affine()).squares()
        : Optional.empty();
  }
}
