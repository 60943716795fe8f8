package dev.halfspace.analysis;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Terms;
import java.util.Optional;

/**
 * Finds second-order cones in quadratic rows. A quadratic that is a sum of squares less one square
 * t² is at most zero on two opposite cones; when the model fixes the sign of t, one is left.
 */
final class Cones {
  /** The three pivots of {@code xy + xz - yz} give different t, and maybe one has a known sign. */
  private static final int PIVOT_CHOICES = 3;

  private final LinearBounds bounds;

  Cones(Program program, double[] lower, double[] upper) {
    bounds = new LinearBounds(program, lower, upper);
  }

  /** Returns whether a function is at most zero on two opposite cones. */
  static boolean isDouble(Node function) {
    Optional<Quadratic> quadratic = Quadratic.of(function);
    return quadratic.isPresent() && new Elimination(quadratic.get().homogeneous()).factor(0);
  }

  /** Returns {@code ‖w‖ - t}, which is at most zero where the function is. */
  Optional<Node> asNorm(Node function) {
    Center center = Center.of(function);
    Optional<Quadratic> quadratic = Quadratic.of(center.movedToOrigin(function));
    if (quadratic.isEmpty()) {
      return Optional.empty();
    }
    Quadratic form = quadratic.get().homogeneous();
    for (int choice = 0; choice < PIVOT_CHOICES; choice++) {
      Elimination elimination = new Elimination(form);
      if (!elimination.factor(choice)) {
        break;
      }
      Terms squares = new Terms();
      Node axis = Nodes.ZERO;
      for (Square square : elimination.squares()) {
        if (square.weight() > 0) {
          squares.add(1, square.node());
        } else {
          axis = Nodes.scale(Math.sqrt(-square.weight()), center.movedBack(square.base().node()));
        }
      }
      for (int attempt = 0; attempt < 2 * (LinearBounds.MOST_ROWS_COMBINED + 1); attempt++) {
        int sign = attempt % 2 == 0 ? 1 : -1;
        if (bounds.least(Nodes.scale(sign, axis), attempt / 2) >= 0) {
          Node norm = Nodes.pow(center.movedBack(squares.sum()), 0.5);
          return Optional.of(new Terms().add(1, norm).add(-sign, axis).sum());
        }
      }
    }
    return Optional.empty();
  }
}
