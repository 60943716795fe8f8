package dev.halfspace.explain;

import dev.halfspace.kernel.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;

/**
 * Shrinks a set that has a property until no member can go: Chinneck's deletion filter
 * ("Feasibility and Infeasibility in Optimization"), dropping whole groups, so that k causes among
 * n members take about 2k log(n/k) tests. The set has the property at every moment.
 */
final class DeletionFilter {
  /** Whether a set has the property. */
  enum Answer {
    YES,
    NO,
    UNKNOWN
  }

  private final Function<BitSet, Answer> test;
  private final Budget budget;
  private final BitSet kept = new BitSet();
  private boolean irreducible = true;

  /** Starts from the members 0 to {@code size - 1}, which have the property together. */
  DeletionFilter(int size, Function<BitSet, Answer> test, Budget budget) {
    this.test = test;
    this.budget = budget;
    kept.set(0, size);
  }

  /** Drops what it can of the members from {@code from} up to {@code to}, which is excluded. */
  void shrink(int from, int to) {
    shrink(kept.stream().filter(member -> member >= from && member < to).toArray(), false);
  }

  /** Returns whether the whole group went. It is {@code needed} if it is known not to. */
  private boolean shrink(int[] group, boolean needed) {
    if (group.length == 0) {
      return true;
    }
    if (budget.expired()) {
      irreducible = false;
      return false;
    }
    Answer answer = Answer.NO;
    if (!needed) {
      BitSet rest = (BitSet) kept.clone();
      for (int member : group) {
        rest.clear(member);
      }
      answer = test.apply(rest);
      if (answer == Answer.YES) {
        kept.and(rest);
        return true;
      }
    }
    if (group.length == 1) {
      irreducible &= answer == Answer.NO;
      return false;
    }
    int half = group.length / 2;
    boolean first = shrink(Arrays.copyOfRange(group, 0, half), false);
    return shrink(Arrays.copyOfRange(group, half, group.length), first && answer == Answer.NO)
        && first;
  }

  /** Drops a member that plainly has no part in the property. */
  void drop(int member) {
    kept.clear(member);
  }

  BitSet kept() {
    return kept;
  }

  /** Returns whether every member that was kept is proven to be needed. */
  boolean isIrreducible() {
    return irreducible;
  }
}
