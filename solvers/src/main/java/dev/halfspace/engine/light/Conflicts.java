package dev.halfspace.engine.light;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Sets of fixings of binaries that leave no wanted point, each read off the reduced costs of a node
 * that was cut off (Achterberg, "Conflict analysis in mixed integer programming"). The fixing of
 * column j at value v is the literal 2 j + v. Two literals of each set are watched.
 */
final class Conflicts {
  private static final int LONGEST = 12;
  private static final int MOST = 4000;
  private static final double SPENDABLE = 0.99;

  private static final class Conflict {
    final int[] literals;
    long lastUse;

    Conflict(int[] literals, long now) {
      this.literals = literals;
      lastUse = now;
    }
  }

  private final double[] lower;
  private final double[] upper;
  private final List<Conflict> all = new ArrayList<>();
  private final Conflict[][] watchers;
  private final int[] watcherCounts;

  /** The literals that hold at this node, in the order in which they came to. */
  private final int[] trail;

  private final boolean[] holds;
  private final Box root;
  private final int[] integers;

  /** What a proof would lose if a column had its bounds of the root again. */
  private final double[] losses;

  private int trailSize;
  private int propagated;
  private long clock;

  /** Follows the box of the present node, and narrows it in place. */
  Conflicts(Box root, Box box, int[] integers) {
    this.root = root;
    this.integers = integers;
    lower = box.lower();
    upper = box.upper();
    watchers = new Conflict[2 * lower.length][4];
    watcherCounts = new int[watchers.length];
    holds = new boolean[watchers.length];
    trail = new int[lower.length];
    losses = new double[lower.length];
  }

  private boolean isBinary(int j) {
    return root.lower()[j] == 0 && root.upper()[j] == 1;
  }

  /**
   * Keeps the fixings that an LP needed to be cut off.
   *
   * @param tried a literal that holds in the LP alone, or NONE
   */
  void learn(DualSimplex lp, int tried) {
    double surplus = lp.surplus();
    int[] literals = new int[integers.length];
    int count = 0;
    for (int j : integers) {
      double cost = lp.reducedCost(j);
      losses[j] =
          cost
              * (cost > 0
                  ? lp.constraints.lower[j] - root.lower()[j]
                  : lp.constraints.upper[j] - root.upper()[j]);
      if (!isBinary(j)) {
        surplus -= losses[j];
      } else if (losses[j] > 0) {
        int k = count++;
        for (; k > 0 && losses[literals[k - 1] / 2] < losses[j]; k--) {
          literals[k] = literals[k - 1];
        }
        literals[k] = 2 * j + (cost > 0 ? 1 : 0);
      }
    }
    // Spending all of the surplus would leave the proof to rounding.
    for (surplus *= SPENDABLE; count > 1 && losses[literals[count - 1] / 2] < surplus; count--) {
      surplus -= losses[literals[count - 1] / 2];
    }
    if (surplus > 0 && count > 0 && count <= LONGEST) {
      add(latestFirst(Arrays.copyOf(literals, count), tried));
    }
  }

  /** The two literals that came last are the first to be undone, so they are the ones to watch. */
  private int[] latestFirst(int[] literals, int tried) {
    int front = 0;
    for (int t = trailSize; t >= 0 && front < 2; t--) {
      int literal = t == trailSize ? tried : trail[t];
      for (int k = front; k < literals.length; k++) {
        if (literals[k] == literal) {
          literals[k] = literals[front];
          literals[front++] = literal;
        }
      }
    }
    return literals.length == 1 ? new int[] {literals[0], literals[0]} : literals;
  }

  private void add(int[] literals) {
    Conflict conflict = new Conflict(literals, clock);
    all.add(conflict);
    watch(conflict, 0);
    watch(conflict, 1);
  }

  private void watch(Conflict conflict, int k) {
    int literal = conflict.literals[k];
    if (watcherCounts[literal] == watchers[literal].length) {
      watchers[literal] = Arrays.copyOf(watchers[literal], 2 * watcherCounts[literal]);
    }
    watchers[literal][watcherCounts[literal]++] = conflict;
  }

  /** Takes note of the box's fixings. Those that were noted before are not looked at again. */
  private void follow() {
    clock++;
    int kept = 0;
    while (kept < trailSize && isInBox(trail[kept])) {
      kept++;
    }
    if (all.size() > MOST) {
      forgetHalf();
      kept = 0;
    }
    while (trailSize > kept) {
      holds[trail[--trailSize]] = false;
    }
    propagated = Math.min(propagated, kept);
    for (int j : integers) {
      if (lower[j] == upper[j] && isBinary(j) && !holds[2 * j + (int) lower[j]]) {
        assign(2 * j + (int) lower[j]);
      }
    }
  }

  private boolean isInBox(int literal) {
    return literal % 2 == 1 ? lower[literal / 2] == 1 : upper[literal / 2] == 0;
  }

  private void forgetHalf() {
    all.sort(Comparator.comparingLong(conflict -> -conflict.lastUse));
    all.subList(MOST / 2, all.size()).clear();
    Arrays.fill(watcherCounts, 0);
    for (Conflict conflict : all) {
      watch(conflict, 0);
      watch(conflict, 1);
    }
  }

  private void assign(int literal) {
    holds[literal] = true;
    trail[trailSize++] = literal;
    lower[literal / 2] = literal % 2;
    upper[literal / 2] = literal % 2;
  }

  /** Fixes each binary whose other value would complete a conflict. False if one is complete. */
  boolean propagate() {
    follow();
    for (; propagated < trailSize; propagated++) {
      int literal = trail[propagated];
      for (int k = watcherCounts[literal] - 1; k >= 0; k--) {
        Conflict conflict = watchers[literal][k];
        int[] literals = conflict.literals;
        int other = literals[0] == literal ? literals[1] : literals[0];
        if (holds[other ^ 1]) {
          continue;
        }
        int free = 2;
        while (free < literals.length && holds[literals[free]]) {
          free++;
        }
        if (free < literals.length) {
          literals[0] = other;
          literals[1] = literals[free];
          literals[free] = literal;
          watchers[literal][k] = watchers[literal][--watcherCounts[literal]];
          watch(conflict, 1);
          continue;
        }
        conflict.lastUse = clock;
        if (holds[other]) {
          return false;
        }
        assign(other ^ 1);
      }
    }
    return true;
  }
}
