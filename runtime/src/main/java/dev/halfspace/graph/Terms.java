package dev.halfspace.graph;

import java.util.Arrays;

/** Collects weighted terms into one flat sum, merging the equal ones. */
public final class Terms {
  private static final int SCANNED_TERMS = 8;

  private Node[] terms = new Node[4];
  private double[] weights = new double[4];
  private int size;
  private double constant;

  public Terms add(double value) {
    constant += value;
    return this;
  }

  public Terms add(double weight, int column) {
    return add(weight, Nodes.variable(column));
  }

  public Terms add(double weight, Node term) {
    if (weight == 0) {
      return this;
    }
    Node node = Nodes.settle(term);
    if (node.isConstant()) {
      constant += weight * node.value();
    } else if (node.op() == Op.SUM) {
      constant += node.value() == 0 ? 0 : weight * node.value();
      for (int k = 0; k < node.size(); k++) {
        append(weight * node.weight(k), node.argument(k));
      }
    } else {
      append(weight, node);
    }
    return this;
  }

  private void append(double weight, Node term) {
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    terms[size] = term;
    weights[size++] = weight;
  }

  /** Returns the sum, or the constant or lone term that it comes to. */
  public Node sum() {
    Node[] merged = new Node[size];
    double[] totals = new double[size];
    int variables = mergeVariables(merged, totals);
    int all = mergeOthers(merged, totals, variables);
    int kept = 0;
    int linear = 0;
    for (int k = 0; k < all; k++) {
      if (totals[k] != 0) {
        linear += k < variables ? 1 : 0;
        merged[kept] = merged[k];
        totals[kept++] = totals[k];
      }
    }
    if (kept == 0) {
      return Nodes.constant(constant);
    }
    if (kept == 1 && totals[0] == 1 && constant == 0) {
      return merged[0];
    }
    if (kept < size) {
      merged = Arrays.copyOf(merged, kept);
      totals = Arrays.copyOf(totals, kept);
    }
    return new Node(Op.SUM, merged, totals, constant, linear, null);
  }

  private int mergeVariables(Node[] merged, double[] totals) {
    long[] order = new long[size];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (terms[k].isVariable()) {
        order[count++] = (long) terms[k].column() << 32 | k;
      }
    }
    Arrays.sort(order, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      int k = (int) order[i];
      if (distinct == 0 || merged[distinct - 1].column() != terms[k].column()) {
        merged[distinct++] = terms[k];
      }
      totals[distinct - 1] += weights[k];
    }
    return distinct;
  }

  private int mergeOthers(Node[] merged, double[] totals, int first) {
    int end = first;
    NodeIndex places = size - first > SCANNED_TERMS ? new NodeIndex(size - first) : null;
    for (int k = 0; k < size; k++) {
      Node term = terms[k];
      if (term.isVariable()) {
        continue;
      }
      int place = first;
      if (places == null) {
        while (place < end && !merged[place].equals(term)) {
          place++;
        }
      } else {
        int known = places.find(term);
        place = first + (known == NodeIndex.ABSENT ? places.add(term) : known);
      }
      if (place == end) {
        merged[end++] = term;
      }
      totals[place] += weights[k];
    }
    return end;
  }
}
