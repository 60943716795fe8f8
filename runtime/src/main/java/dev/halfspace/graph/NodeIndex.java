package dev.halfspace.graph;

import java.util.Arrays;

/**
 * Numbers distinct nodes in the order of their arrival. Large models mostly walk along their
 * variables, so a node's bucket lies near those of nodes with a similar last column, and a lookup
 * stays in the processor's cache however large the table is.
 */
final class NodeIndex {
  static final int ABSENT = -1;

  /** Each column moves the window on by this part of its width. */
  private static final int COLUMNS_PER_WINDOW_BITS = 9;

  /** A longer chain means that many nodes share their columns, and need a wider window. */
  private static final int LONGEST_CHAIN = 12;

  private Node[] nodes;
  private int[] hashes;
  private int[] lastColumns;

  // Both hold a number plus one, so that zero ends a chain.
  private int[] next;
  private int[] heads;

  private int size;
  private int strideBits = 3;

  NodeIndex(int expected) {
    int capacity = Integer.highestOneBit(Math.max(8, expected) - 1) * 2;
    nodes = new Node[capacity];
    hashes = new int[capacity];
    lastColumns = new int[capacity];
    next = new int[capacity];
    heads = new int[capacity];
  }

  int size() {
    return size;
  }

  /** Returns the nodes by number, in an array that may be longer. */
  Node[] nodes() {
    return nodes;
  }

  /** Returns the number of an equal node, or {@link #ABSENT}. */
  int find(Node node) {
    int hash = node.hashCode();
    int chain = 0;
    for (int k = heads[bucket(hash, node.lastColumn)] - 1; k >= 0; k = next[k] - 1, chain++) {
      if (hashes[k] == hash && nodes[k].equals(node)) {
        return k;
      }
    }
    if (chain > LONGEST_CHAIN && 1L << (strideBits + COLUMNS_PER_WINDOW_BITS) < heads.length) {
      strideBits += 2;
      relink();
    }
    return ABSENT;
  }

  /** Adds a node that is absent, and returns its number. */
  int add(Node node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      hashes = Arrays.copyOf(hashes, 2 * size);
      lastColumns = Arrays.copyOf(lastColumns, 2 * size);
      next = new int[2 * size];
      relink();
    }
    nodes[size] = node;
    hashes[size] = node.hashCode();
    lastColumns[size] = node.lastColumn;
    link(size);
    return size++;
  }

  private void relink() {
    heads = new int[nodes.length];
    for (int k = 0; k < size; k++) {
      link(k);
    }
  }

  private void link(int k) {
    int bucket = bucket(hashes[k], lastColumns[k]);
    next[k] = heads[bucket];
    heads[bucket] = k + 1;
  }

  private int bucket(int hash, int lastColumn) {
    int window = (int) ((1L << (strideBits + COLUMNS_PER_WINDOW_BITS)) - 1);
    return ((lastColumn << strideBits) + (hash & window)) & (heads.length - 1);
  }
}
