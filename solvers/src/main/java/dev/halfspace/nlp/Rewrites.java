package dev.halfspace.nlp;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Programs with the same columns and rows, to fall back on when the given one will not do. */
final class Rewrites {
  private Rewrites() {}

  /** Returns the program with each row moved just far enough to hold at {@code x}. */
  static Program widened(Program program, Functions functions, double[] x) {
    functions.rests.values(x, functions.restValues);
    Draft draft = program.draft();
    for (int i = 0; i < functions.rows; i++) {
      Row row = program.row(i);
      double value = functions.value(i, x, functions.restValues);
      if (value < row.lower() || value > row.upper()) {
        boolean equality = row.lower() == row.upper();
        double low = equality ? value : Math.min(row.lower(), value);
        double high = equality ? value : Math.max(row.upper(), value);
        draft.rows().set(i, row.withBounds(low, high));
      }
    }
    return draft.build();
  }

  /**
   * Returns the program with each root lowered by at most {@code blur}, so that it has a slope at
   * zero; or null if there is no root.
   */
  static @Nullable Program blurred(Program program, double blur) {
    List<Node> bodies = program.bodies();
    List<Node> smooth =
        Tape.of(bodies)
            .rewrite(
                node -> {
                  double power = node.is(Curve.POW) ? node.value() : 1;
                  if (power <= 0 || power >= 1) {
                    return node;
                  }
                  Node base = Nodes.affine(1, node.argument(0), Math.pow(blur, 1 / power));
                  return Nodes.affine(1, Nodes.pow(base, power), -blur);
                });
    if (smooth.equals(bodies)) {
      return null;
    }
    Draft draft = program.draft();
    draft.setBodies(smooth);
    return draft.build();
  }
}
