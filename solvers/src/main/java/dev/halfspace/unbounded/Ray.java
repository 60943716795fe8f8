package dev.halfspace.unbounded;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/**
 * The half-line {@code origin + t * direction} from a feasible point. Floating-point numbers are
 * rational, so the integers are whole again and again along it.
 */
public record Ray(Program program, double[] origin, double[] direction) {
  /** A true point is taken to be within this many times the root of the origin's violation. */
  private static final double REACH = 10;

  public boolean provesUnbounded() {
    for (int j = 0; j < origin.length; j++) {
      Column column = program.column(j);
      if (direction[j] != 0
          && Double.isFinite(direction[j] > 0 ? column.upper() : column.lower())) {
        return false;
      }
    }
    return provesFrom(j -> origin[j]) && owesNothingToTheTolerance();
  }

  /** In {@code x * (1 - y)} with y at most 1, a y that is a hair too large would give a slope. */
  private boolean owesNothingToTheTolerance() {
    double reach = REACH * Math.sqrt(new PointCheck(program, 0).check(origin).violation());
    double[] shifts = new Random(0).doubles(origin.length, 0.5, 1).toArray();
    return reach == 0
        || (provesFrom(j -> origin[j] + reach * shifts[j])
            && provesFrom(j -> origin[j] - reach * shifts[j])
            && provesFrom(j -> Math.abs(origin[j]) < reach ? 0 : origin[j]));
  }

  private boolean provesFrom(IntToDoubleFunction moved) {
    double[] anchor = origin.clone();
    for (int j = 0; j < anchor.length; j++) {
      Column column = program.column(j);
      if (!column.integer()) {
        anchor[j] = Math.max(column.lower(), Math.min(column.upper(), moved.applyAsDouble(j)));
      }
    }
    return new Path(program, anchor, direction, true).provesUnbounded();
  }
}
