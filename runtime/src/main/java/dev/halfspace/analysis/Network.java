package dev.halfspace.analysis;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;

/** A tape with what propagation needs beside it: each node's parents, and what is known of it. */
final class Network {
  private final Tape tape;
  private final int[] firstParent;
  private final int[] parents;
  private final boolean[] integer;
  private final double[] gaps;
  private final boolean[] defined;

  Network(Tape tape, Program program) {
    this.tape = tape;
    int size = tape.size();
    firstParent = new int[size + 1];
    integer = new boolean[size];

    defined = new boolean[size];
    for (int r = 0; r < tape.rootCount(); r++) {
      defined[tape.root(r)] = true;
    }
    for (int position = size - 1; position >= 0; position--) {
      Node node = tape.node(position);
      integer[position] = node.isVariable() && program.column(node.column()).integer();
      defined[position] |= node.isVariable();
      boolean strict = defined[position] && node.op() != Op.CHOICE && !node.op().isCondition();
      for (int k = 0; k < node.size(); k++) {
        firstParent[tape.argument(position, k)]++;
        defined[tape.argument(position, k)] |= strict;
      }
    }
    for (int position = 0; position < size; position++) {
      firstParent[position + 1] += firstParent[position];
    }
    gaps = PoleGaps.of(tape, j -> program.column(j).integer(), this::isDefined);
    parents = new int[firstParent[size]];
    for (int position = size - 1; position >= 0; position--) {
      for (int k = 0; k < tape.node(position).size(); k++) {
        parents[--firstParent[tape.argument(position, k)]] = position;
      }
    }
  }

  Tape tape() {
    return tape;
  }

  int linkCount() {
    return parents.length;
  }

  /** Returns where a position's parents start; they end where the next position's start. */
  int firstParent(int position) {
    return firstParent[position];
  }

  int parent(int link) {
    return parents[link];
  }

  boolean isInteger(int position) {
    return integer[position];
  }

  /** Returns how near to zero a node can come; see {@link PoleGaps}. */
  double gap(int position) {
    return gaps[position];
  }

  /** Returns whether the node has a value at every feasible point, unlike a choice's branch. */
  boolean isDefined(int position) {
    return defined[position];
  }
}
