package dev.halfspace.engine.light;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the next node. Depth first needs the fewest pivots and finds points; it gives way to the
 * best bound after a stretch of nodes, so that the bound rises too.
 */
final class OpenNodes {
  private static final int STRETCH = 100;

  /** Once the open nodes hold this many bounds, each subtree is finished before the next begins. */
  private static final int MOST_BOUNDS = 4_000_000;

  private final PriorityQueue<Subtree> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Subtree::bound));
  private final List<Subtree> stack = new ArrayList<>();
  private final int crowded;
  private int taken;
  private boolean diving;

  /** Whether every node is the one with the best bound, which raises that bound the fastest. */
  boolean bestFirst;

  OpenNodes(int columns) {
    crowded = MOST_BOUNDS / (2 * columns);
  }

  void add(Subtree node) {
    stack.add(node);
  }

  /** Adds a node that comes next for certain. */
  void dive(Subtree node) {
    add(node);
    diving = true;
  }

  /** Returns an open node below the cutoff, or null if there is none. */
  @Nullable Subtree next(double cutoff) {
    if ((bestFirst || (!diving && taken >= STRETCH)) && queue.size() < crowded) {
      queue.addAll(stack);
      stack.clear();
    }
    diving = false;
    taken++;
    while (!stack.isEmpty()) {
      Subtree node = stack.remove(stack.size() - 1);
      if (node.bound() < cutoff) {
        return node;
      }
    }
    taken = 0;
    Subtree best = queue.poll();
    return best != null && best.bound() < cutoff ? best : null;
  }

  /** A child's bound is at least its parent's, so the stack's least is at its bottom. */
  double bound() {
    return Math.min(
        queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound(),
        stack.isEmpty() ? Double.POSITIVE_INFINITY : stack.get(0).bound());
  }
}
