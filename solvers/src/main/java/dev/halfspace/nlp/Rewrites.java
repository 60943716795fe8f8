package dev.halfspace.nlp;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;

/** Programs to fall back on when a view of the given one will not do. */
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
        draft
            .rows()
            .set(
                i,
                equality
                    ? row.withBounds(value, value)
                    : row.withBounds(Math.min(row.lower(), value), Math.max(row.upper(), value)));
      }
    }
    return draft.build();
  }
}
