package dev.halfspace.presolve;

import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Knob;
import java.util.List;
import java.util.Optional;

/**
 * Turns a connected quadratic form into squares. It first takes out as much of the diagonal as
 * leaves the rest convex, because a square of one column gains from that column being an integer or
 * being switched off, and the square of a binary is the binary.
 */
final class Factoring {
  private static final int BISECTIONS = 7;

  /** Beyond this many columns, searching for the diagonal takes longer than it saves. */
  private static final int MOST_SEARCHED = 400;

  private Factoring() {}

  /** Adds the form's squares to the pieces, or returns false if it is not provably convex. */
  static boolean split(
      Quadratic form, Auxiliaries auxiliaries, boolean known, List<Node> pieces, Terms affine) {
    if (form.size() > 1 && Knob.of("factor", 1) == 0) {
      return false;
    }
    Optional<List<Square>> squares = form.weights()[0] > 0 ? form.squares() : Optional.empty();
    double share = 0;
    if (squares.isEmpty() && known) {
      for (share = -1e-8; share > -1e-3 && squares.isEmpty(); ) {
        share *= 3;
        squares = less(form, share).squares();
      }
      if (squares.isPresent()) {
        for (Square square : squares.get()) {
          pieces.add(square.node());
        }
        if (Knob.of("llog", 0) > 0) {
          System.err.println("shift " + share + " rank " + squares.get().size());
        }
        return true;
      }
    }
    if (squares.isEmpty()) {
      return false;
    }
    int columns = form.columns().length;
    if (columns > 1
        && columns <= MOST_SEARCHED
        && squares.get().size() == columns
        && Knob.of("diag", 1) > 0) {
      double tooMuch = 1;
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (share + tooMuch) / 2;
        if (less(form, middle).squares().isPresent()) {
          share = middle;
        } else {
          tooMuch = middle;
        }
      }
      share *= 0.99;
      Optional<List<Square>> rest = less(form, share).squares();
      share = rest.isPresent() ? share : 0;
      squares = rest.isPresent() ? rest : squares;
    }
    if (Knob.of("llog", 0) > 0 && columns > 1) {
      System.err.println(
          "diag "
              + share
              + " n "
              + columns
              + " rank "
              + squares.get().size()
              + " nnz "
              + form.size());
    }
    for (Square square : squares.get()) {
      pieces.add(square.node());
    }
    for (int k = 0; k < form.size() && share > 0; k++) {
      if (form.first()[k] == form.second()[k]) {
        Column column = auxiliaries.column(form.first()[k]);
        Node x = Nodes.variable(form.first()[k]);
        if (column.isBinary()) {
          affine.add(share * form.weights()[k], x);
        } else {
          pieces.add(Nodes.scale(share * form.weights()[k], Nodes.pow(x, 2)));
        }
      }
    }
    return true;
  }

  /** Returns the form less a share of its diagonal. */
  private static Quadratic less(Quadratic form, double share) {
    double[] weights = form.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      weights[k] *= form.first()[k] == form.second()[k] ? 1 - share : 1;
    }
    return new Quadratic(form.first(), form.second(), weights, form.affine());
  }
}
