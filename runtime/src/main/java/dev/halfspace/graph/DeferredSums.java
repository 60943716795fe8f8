package dev.halfspace.graph;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Flattens deferred sums in linear time, however deep they are and however much they share. */
final class DeferredSums {
  private static final int STEPS_PER_LEVEL = 16;

  private static final class Share {
    int waitingParents;
    double weight;
  }

  private DeferredSums() {}

  static Node flatten(Node root) {
    Node known = root.resolved;
    if (known != null) {
      return known;
    }
    Terms terms = new Terms();
    if (!walk(root, terms)) {
      terms = new Terms();
      spread(root, terms);
    }
    Node flat = terms.sum();
    root.resolved = flat;
    return flat;
  }

  /**
   * Adds the terms as if nothing were shared, which needs no table. Gives up once the steps are out
   * of proportion to the depth, as sharing can make them exponentially many.
   */
  private static boolean walk(Node root, Terms terms) {
    Node[] pending = new Node[root.depth() + 1];
    double[] weights = new double[pending.length];
    pending[0] = root;
    weights[0] = 1;
    long steps = (long) STEPS_PER_LEVEL * root.depth();
    for (int top = 1; top > 0; ) {
      Node node = pending[--top];
      double weight = weights[top];
      if (!isOpen(node)) {
        terms.add(weight, node);
        continue;
      }
      if (--steps < 0) {
        return false;
      }
      for (int k = 1; k >= 0; k--) {
        pending[top] = node.argument(k);
        weights[top++] = weight * node.weight(k);
      }
    }
    return true;
  }

  private static void spread(Node root, Terms terms) {
    IdentityHashMap<Node, Share> shares = new IdentityHashMap<>(8);
    ArrayDeque<Node> pending = new ArrayDeque<>();
    Share whole = new Share();
    whole.weight = 1;
    shares.put(root, whole);
    for (Node node = root; node != null; node = pending.poll()) {
      for (Node argument : node.arguments) {
        if (isOpen(argument)
            && shares.computeIfAbsent(argument, unused -> new Share()).waitingParents++ == 0) {
          pending.push(argument);
        }
      }
    }
    // Terms surface last first; a stack gives them back in the order of the source.
    ArrayDeque<Node> leaves = new ArrayDeque<>();
    ArrayDeque<Double> weights = new ArrayDeque<>();
    for (Node node = root; node != null; node = pending.poll()) {
      double weight = Objects.requireNonNull(shares.get(node)).weight;
      for (int k = 1; k >= 0; k--) {
        Share share = shares.get(node.argument(k));
        if (share == null) {
          leaves.push(node.argument(k));
          weights.push(weight * node.weight(k));
        } else {
          share.weight += weight * node.weight(k);
          if (--share.waitingParents == 0) {
            pending.push(node.argument(k));
          }
        }
      }
    }
    while (!leaves.isEmpty()) {
      terms.add(weights.pop(), leaves.pop());
    }
  }

  private static boolean isOpen(Node node) {
    return node.op() == Op.DEFERRED && node.resolved == null;
  }
}
