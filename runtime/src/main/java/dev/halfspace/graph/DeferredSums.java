package dev.halfspace.graph;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Flattens deferred sums in linear time, however deep they are and however much they share. */
final class DeferredSums {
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
    if (isOpen(root.argument(0)) || isOpen(root.argument(1))) {
      spread(root, terms);
    } else {
      terms.add(root.weight(0), root.argument(0)).add(root.weight(1), root.argument(1));
    }
    Node flat = terms.sum();
    root.resolved = flat;
    return flat;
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
