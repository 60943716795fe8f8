package dev.halfspace.presolve;

import dev.halfspace.analysis.DisjointSets;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A convex function as an affine part plus as many convex pieces as can be told apart. */
record Pieces(Node affine, List<Node> curved) {
  /** Splits a function; one that is not {@code convex} may leave pieces that are not either. */
  static Pieces of(Node function, Auxiliaries auxiliaries, boolean convex) {
    Terms affine = new Terms().add(1, Affine.partOf(function).node());
    Terms products = new Terms();
    List<Node> pieces = new ArrayList<>();
    List<Node> squares = new ArrayList<>();
    boolean crossed = false;
    boolean eachConvex = true;
    boolean sum = function.op() == Op.SUM;
    int first = sum ? function.linearSize() : function.isAffine() ? 1 : 0;
    for (int k = first; k < (sum ? function.size() : 1); k++) {
      Node term = sum ? function.argument(k) : function;
      double weight = sum ? function.weight(k) : 1;
      if (Quadratic.isTerm(term)) {
        products.add(weight, term);
        crossed |= term.op() == Op.MULTIPLY || weight < 0;
        if (!crossed) {
          squares.add(Nodes.scale(weight, term));
        }
      } else {
        pieces.add(Nodes.scale(weight, term));
        eachConvex &= auxiliaries.isConvex(pieces.get(pieces.size() - 1));
      }
    }
    boolean alone = convex && pieces.isEmpty();
    Quadratic form = crossed ? Quadratic.of(products.sum()).orElse(null) : null;
    if (form != null) {
      affine.add(1, form.affine().node());
      for (Quadratic block : form.blocks()) {
        Optional<List<Node>> factored = Factoring.squares(block, alone);
        pieces.addAll(factored.isPresent() ? factored.get() : List.of(block.node()));
        eachConvex &= alone || factored.isPresent();
      }
    } else if (crossed) {
      pieces.add(products.sum());
      eachConvex = false;
    } else {
      pieces.addAll(squares);
    }
    return new Pieces(affine.sum(), eachConvex ? pieces : unconnected(pieces));
  }

  /** Joins the pieces that share columns: parts of a convex function that share none are convex. */
  private static List<Node> unconnected(List<Node> pieces) {
    DisjointSets linked = new DisjointSets(pieces.size());
    Map<Integer, Integer> owners = new HashMap<>();
    for (int k = 0; k < pieces.size(); k++) {
      for (int column : Tape.of(pieces.get(k)).columns()) {
        Integer earlier = owners.put(column, k);
        if (earlier != null) {
          linked.join(earlier, k);
        }
      }
    }
    Map<Integer, Terms> groups = new LinkedHashMap<>();
    for (int k = 0; k < pieces.size(); k++) {
      groups.computeIfAbsent(linked.leader(k), key -> new Terms()).add(1, pieces.get(k));
    }
    List<Node> joined = new ArrayList<>();
    for (Terms group : groups.values()) {
      joined.add(group.sum());
    }
    return joined;
  }
}
