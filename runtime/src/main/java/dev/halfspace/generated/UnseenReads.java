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

  private UnseenReads() {}

  /** Checks a build whose data leads back to its variables through the given field. */
  static void refuse(Build build, Object model, String field) {
    double[] start = build.variables.read();
    Optional<Fingerprint> changed;
    try {
      build.variables.writeBack(moved(start, build.draft.columns()));
      changed = firstChange(build, model);
    } finally {
      build.variables.writeBack(start);
    }
    // Data that is drawn anew for each build changes too, and is no fault.
    if (changed.isPresent() && firstChange(build, model).isEmpty()) {
      throw new ModelException(
          changed.get().source().prefix()
              + "in '"
              + changed.get().name()
              + "', code that cannot be seen reads a variable, and would take its start value for data. The field '"
              + field
              + "' leads to variables. Read them through their own fields, in a method of a @Model class.");
    }
  }

  private static double[] moved(double[] start, List<Column> columns) {
    SplittableRandom random = new SplittableRandom(0);
    double[] moved = new double[start.length];
    for (int j = 0; j < moved.length; j++) {
      Column column = columns.get(j);
      double from = Double.isFinite(start[j]) ? start[j] : 0;
      double up = Math.min(column.upper() - from, REACH);
      double down = Math.max(column.lower() - from, -REACH);
      double step = (up >= -down ? up : down) * random.nextDouble(0.5, 1);
      moved[j] = from + (column.integer() ? Math.copySign(Math.ceil(Math.abs(step)), step) : step);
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
