package dev.halfspace.local;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Improves the incumbent by moving one integer a step. Propagation then carries along the integers
 * that have to follow, the others stay where they can, and an NLP judges the result.
 */
final class Exchanges {
  /** A move that forces more integers aside than this is no longer a small one. */
  private static final int MOST_CONFLICTS = 4;

  private record Move(int column, int step) {}

  private final Trials trials;
  private final Propagation propagation;
  private final Random random;
  private final List<Move> moves = new ArrayList<>();
  private int conflicts;

  Exchanges(Trials trials, Random random) {
    this.trials = trials;
    this.random = random;
    propagation = Propagation.of(trials.program, trials.task.get(Option.FEAS_TOL));
    for (int j : trials.integers) {
      moves.add(new Move(j, 1));
      moves.add(new Move(j, -1));
    }
  }

  /** Takes each move that gains, until a whole round of them has not, or the work is spent. */
  void run(double work) {
    double limit = trials.work() + work;
    Collections.shuffle(moves, random);
    for (int k = 0, idle = 0;
        idle < moves.size() && trials.hasPoint() && trials.work() < limit && !trials.task.isDone();
        k++, idle++) {
      double before = trials.task.cutoff();
      Move move = moves.get(k % moves.size());
      trials.task.incumbent().ifPresent(x -> attempt(x.clone(), move));
      idle = trials.task.upperBound() < before ? -1 : idle;
    }
  }

  private void attempt(double[] x, Move move) {
    double[] lower = trials.program.lowerBounds();
    double[] upper = trials.program.upperBounds();
    int moved = move.column();
    x[moved] = Math.rint(x[moved]) + move.step();
    if (x[moved] < lower[moved]
        || x[moved] > upper[moved]
        || !keep(List.of(moved), x, lower, upper)) {
      return;
    }
    List<Integer> others = new ArrayList<>(Arrays.stream(trials.integers).boxed().toList());
    Collections.shuffle(others, random);
    conflicts = 0;
    if (settle(others, x, lower, upper)) {
      for (int j : trials.integers) {
        x[j] = lower[j];
      }
      if (trials.isNew(x)) {
        trials.fixedAt(x);
      }
    }
  }

  /** Fixes integers at their values, and a step aside those for which that fails. */
  private boolean settle(List<Integer> columns, double[] x, double[] lower, double[] upper) {
    if (keep(columns, x, lower, upper)) {
      return true;
    }
    if (columns.size() > 1) {
      int half = columns.size() / 2;
      return settle(columns.subList(0, half), x, lower, upper)
          && settle(columns.subList(half, columns.size()), x, lower, upper);
    }
    int j = columns.get(0);
    double value = Math.max(lower[j], Math.min(upper[j], Math.rint(x[j])));
    x[j] = value == upper[j] || (value > lower[j] && random.nextBoolean()) ? value - 1 : value + 1;
    return ++conflicts <= MOST_CONFLICTS && keep(columns, x, lower, upper);
  }

  /** Fixes integers as near to a point as the box allows, unless propagation refutes that. */
  private boolean keep(List<Integer> columns, double[] x, double[] lower, double[] upper) {
    double[] low = lower.clone();
    double[] high = upper.clone();
    boolean changed = false;
    for (int j : columns) {
      changed |= low[j] < high[j];
      low[j] = Math.max(lower[j], Math.min(upper[j], Math.rint(x[j])));
      high[j] = low[j];
    }
    if (!changed) {
      return true;
    }
    trials.charge(1);
    if (!propagation.tighten(low, high, trials.task.cutoff())) {
      return false;
    }
    System.arraycopy(low, 0, lower, 0, low.length);
    System.arraycopy(high, 0, upper, 0, low.length);
    return true;
  }
}
