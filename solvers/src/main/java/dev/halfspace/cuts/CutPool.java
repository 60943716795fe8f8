package dev.halfspace.cuts;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cuts made so far, in order. Parts add to it, and each master takes what it has not seen. */
public final class CutPool {
  /** The low bits of a double that two cuts may differ in and still count as one. */
  private static final int IGNORED_BITS = 14;

  private final List<LinearRow> linear = new ArrayList<>();
  private final List<Node> curved = new ArrayList<>();
  private final Set<Long> fingerprints = new HashSet<>();
  private boolean linearOnly;

  /** Adds a cut unless the pool has its like, and returns whether it did. */
  public boolean add(LinearRow cut) {
    long fingerprint = mix(mix(0, cut.lower()), cut.upper());
    for (int k = 0; k < cut.columns().length; k++) {
      fingerprint = mix(fingerprint + cut.columns()[k], cut.weights()[k]);
    }
    return fingerprints.add(fingerprint) && linear.add(cut);
  }

  /** Adds the cut {@code function <= 0}, for a convex function. */
  public void addCurved(Node function) {
    if (!linearOnly) {
      curved.add(function);
    }
  }

  /** Drops the curved cuts and refuses more; returns whether there were any. */
  public boolean abandonCurved() {
    boolean any = !curved.isEmpty();
    curved.clear();
    linearOnly = true;
    return any;
  }

  private static long mix(long seed, double number) {
    long product =
        (seed ^ (Double.doubleToLongBits(number) >>> IGNORED_BITS)) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 31);
  }

  public int size() {
    return linear.size();
  }

  /** Returns a view of the linear cuts from number {@code first} on. */
  public List<LinearRow> since(int first) {
    return linear.subList(first, linear.size());
  }

  public List<Node> curved() {
    return curved;
  }
}
