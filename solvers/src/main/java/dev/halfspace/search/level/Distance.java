package dev.halfspace.search.level;

import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;

/**
 * What a {@link Projection} minimises: a linear function, weighted squares, and for each group of
 * affine functions the largest absolute value in it.
 */
record Distance(Node linear, List<Square> squares, List<List<Affine>> groups) {
  static Distance l1(double[] center) {
    List<List<Affine>> groups = new ArrayList<>();
    for (Affine difference : differences(center)) {
      groups.add(List.of(difference));
    }
    return new Distance(Nodes.ZERO, List.of(), groups);
  }

  static Distance linf(double[] center) {
    return new Distance(Nodes.ZERO, List.of(), List.of(differences(center)));
  }

  /** Returns the squared Euclidean distance. */
  static Distance l2(double[] center) {
    List<Square> squares = new ArrayList<>();
    for (Affine difference : differences(center)) {
      squares.add(new Square(1, difference));
    }
    return smooth(Nodes.ZERO, squares);
  }

  static Distance smooth(Node linear, List<Square> squares) {
    return new Distance(linear, squares, List.of());
  }

  private static List<Affine> differences(double[] center) {
    List<Affine> differences = new ArrayList<>();
    for (int j = 0; j < center.length; j++) {
      differences.add(new Affine(new int[] {j}, new double[] {1}, -center[j]));
    }
    return differences;
  }
}
