package dev.halfspace.generated;

import dev.halfspace.graph.Column;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Refuses a model in which plain Java reads a variable, whose start value would then pass for data.
 * No compiler sees all such code, so the model is built again from other start values.
 */
final class UnseenReads {
  /** How far from its start value a variable without bounds is moved, at most. */
  private static final double REACH = 1000;

  /** One trial finds a read that is used as a number; more find one that only decides a branch. */
  private static final int MOST_TRIALS = 8;

  /** The columns and rows that all trials together may have, once there is more than one. */
  private static final int BUDGET = 20_000;

  private UnseenReads() {}

  /** Checks a build that has found a way to its variables, which a sentence describes. */
  static void refuse(Build build, Object model, String way) {
    double[] start = build.variables.read();
    int size = 1 + start.length + build.draft.rows().size();
    int trials = Math.max(1, Math.min(MOST_TRIALS, BUDGET / size));
    SplittableRandom random = new SplittableRandom(0);
    Optional<Fingerprint> changed = Optional.empty();
    try {
      for (int trial = 0; trial < trials && changed.isEmpty(); trial++) {
        build.variables.writeBack(moved(start, build.draft.columns(), random, trial == 0));
        changed = firstChange(build, model);
      }
    } finally {
      build.variables.writeBack(start);
    }
    // Data that is drawn anew for each build changes too, and is no fault.
    if (changed.isPresent() && firstChange(build, model).isEmpty()) {
      throw new ModelException(
          "%sin '%s', code that cannot be seen reads a variable, and would take its start value for data. %s Read them through their own fields, in a method of a @Model class."
              .formatted(changed.get().source().prefix(), changed.get().name(), way));
    }
  }

  /**
   * Returns a point within the bounds: {@code far} from the start in each variable, or anywhere.
   */
  private static double[] moved(
      double[] start, List<Column> columns, SplittableRandom random, boolean far) {
    double[] moved = new double[start.length];
    for (int j = 0; j < moved.length; j++) {
      Column column = columns.get(j);
      double from = Double.isFinite(start[j]) ? start[j] : 0;
      double up = Math.min(column.upper() - from, REACH);
      double down = Math.max(column.lower() - from, -REACH);
      double share = random.nextDouble();
      moved[j] =
          from + (far ? (up >= -down ? up : down) * (1 - share / 2) : down + share * (up - down));
    }
    return moved;
  }

  /** Builds again, and returns the first part that comes out otherwise, or not at all. */
  private static Optional<Fingerprint> firstChange(Build first, Object model) {
    List<Fingerprint> again = new ArrayList<>();
    try {
      new Build(model).addParts(again::add);
    } catch (ModelException failed) {
      return first.fingerprints.stream().skip(again.size()).findFirst();
    }
    Set<Fingerprint> same = new HashSet<>(again);
    return first.fingerprints.stream().filter(part -> !same.contains(part)).findFirst();
  }
}
