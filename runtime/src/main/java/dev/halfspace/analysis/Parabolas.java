package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.Arrays;

/** Completes squares, as intervals see no bound in {@code x² - 2x} but do in {@code (x-1)² - 1}. */
final class Parabolas {
  /** A deeper vertex would cancel against the constant and lose digits. */
  private static final double DEEPEST_VERTEX = 1e5;

  private Parabolas() {}

  static Node complete(Node body) {
    if (body.op() != Op.SUM || body.isAffine() || body.linearSize() == 0) {
      return body;
    }
    Affine linear = Affine.partOf(body);
    Terms terms = new Terms().add(1, body);
    boolean changed = false;
    for (int k = body.linearSize(); k < body.size(); k++) {
      Node term = body.argument(k);
      if (!term.isPower(2) || !term.argument(0).isVariable()) {
        continue;
      }
      Node x = term.argument(0);
      int place = Arrays.binarySearch(linear.columns(), x.column());
      double a = body.weight(k);
      double b = place < 0 ? 0 : linear.weights()[place];
      double depth = b * b / (4 * a);
      if (b != 0 && Math.abs(depth) <= DEEPEST_VERTEX) {
        terms.add(-a, term).add(-b, x).add(-depth);
        terms.add(a, Nodes.pow(Nodes.affine(1, x, b / (2 * a)), 2));
        changed = true;
      }
    }
    return changed ? terms.sum() : body;
  }
}
