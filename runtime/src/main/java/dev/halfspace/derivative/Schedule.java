package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Pattern;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Gives each node of a tape a slot, so that the instances of one kernel at one depth are neighbours
 * and run as one loop. Variables come first, by column; every slot comes after its arguments.
 */
final class Schedule {
  /** The column of each of the first slots. */
  final int[] columns;

  final int slotCount;

  /** Where each slot's links start. A link's index is also the place of its partial derivative. */
  final int[] firstLink;

  /** The slots of the arguments. */
  final int[] links;

  final int[] rootSlots;
  final Kernel[] kernels;
  final Batch[] batches;
  final int scratchSize;

  Schedule(Tape tape) {
    slotCount = tape.size();
    columns = tape.columns();
    firstLink = new int[slotCount + 1];
    List<Kernel> distinct = new ArrayList<>();
    int[] kinds = kinds(tape, distinct);
    int[] depths = depths(tape);
    Buckets byKind = Buckets.of(kinds, distinct.size());
    int[] order = Buckets.of(byKind.arrange(depths), slotCount + 1).arrange(byKind.order());
    int[] slots = slots(tape, order);
    for (int slot = 0; slot < slotCount; slot++) {
      firstLink[slot + 1] = firstLink[slot] + tape.argumentCount(order[slot]);
    }
    links = new int[firstLink[slotCount]];
    for (int slot = columns.length; slot < slotCount; slot++) {
      for (int link = firstLink[slot]; link < firstLink[slot + 1]; link++) {
        links[link] = slots[tape.argument(order[slot], link - firstLink[slot])];
      }
    }
    rootSlots = new int[tape.rootCount()];
    for (int r = 0; r < rootSlots.length; r++) {
      rootSlots[r] = slots[tape.root(r)];
    }

    List<Kernel> runKernels = new ArrayList<>();
    List<Batch> runs = new ArrayList<>();
    int scratch = 0;
    int end = columns.length;
    while (end < slotCount) {
      int first = end;
      int head = order[first];
      while (end < slotCount
          && kinds[order[end]] == kinds[head]
          && depths[order[end]] == depths[head]) {
        end++;
      }
      Kernel kernel = distinct.get(kinds[head]);
      scratch = Math.max(scratch, kernel.scratchSize());
      runKernels.add(kernel);
      double[] data = data(tape, order, first, end);
      runs.add(new Batch(end - first, first, links, firstLink[first], data, slotCount));
    }
    kernels = runKernels.toArray(new Kernel[0]);
    batches = runs.toArray(new Batch[0]);
    scratchSize = scratch;
  }

  boolean isVariable(int slot) {
    return slot < columns.length;
  }

  /** Returns for each position the index of its kernel in {@code distinct}, which it fills. */
  private int[] kinds(Tape tape, List<Kernel> distinct) {
    distinct.add(new SumKernel(firstLink));
    IdentityHashMap<Kernel, Integer> known = new IdentityHashMap<>(8);
    int[] kinds = new int[slotCount];
    for (int position = 0; position < slotCount; position++) {
      Node node = tape.node(position);
      if (node.op() == Op.SUM || node.isAffine()) {
        continue;
      }
      Kernel kernel =
          switch (node.op()) {
            case PATTERN -> Objects.requireNonNull(node.pattern().kernelFor(node));
            case ORACLE -> new OracleKernel(node.blackBox(), node.size());
            default -> Operators.of(node);
          };
      Integer kind = known.get(kernel);
      if (kind == null) {
        kind = distinct.size();
        known.put(kernel, kind);
        distinct.add(kernel);
      }
      kinds[position] = kind;
    }
    return kinds;
  }

  /** Returns 0 for a variable, and for any other node more than for its arguments. */
  private static int[] depths(Tape tape) {
    int[] depths = new int[tape.size()];
    for (int position = 0; position < depths.length; position++) {
      int deepest = 0;
      for (int k = 0; k < tape.argumentCount(position); k++) {
        deepest = Math.max(deepest, depths[tape.argument(position, k)]);
      }
      depths[position] =
          tape.argumentCount(position) == 0 && tape.node(position).isVariable() ? 0 : deepest + 1;
    }
    return depths;
  }

  /** Puts the variables of {@code order} in the order of their columns, and returns its inverse. */
  private int[] slots(Tape tape, int[] order) {
    long[] variables = new long[columns.length];
    for (int slot = 0; slot < variables.length; slot++) {
      variables[slot] = (long) tape.node(order[slot]).column() << 32 | order[slot];
    }
    Arrays.sort(variables);
    int[] slots = new int[slotCount];
    for (int slot = 0; slot < slotCount; slot++) {
      if (slot < variables.length) {
        order[slot] = (int) variables[slot];
      }
      slots[order[slot]] = slot;
    }
    return slots;
  }

  private double[] data(Tape tape, int[] order, int first, int end) {
    Node head = tape.node(order[first]);
    int count = end - first;
    boolean sums = head.op() == Op.SUM || head.isConstant();
    int values = sums || head.op() == Op.CURVE ? count : 0;
    int parameters = head.op() == Op.PATTERN ? Pattern.parameterCount(head) : 0;
    int weights = sums ? firstLink[end] - firstLink[first] : count * parameters;
    double[] data = new double[values + weights];
    for (int i = 0, next = values; i < count && data.length > 0; i++) {
      Node node = tape.node(order[first + i]);
      if (i < values) {
        data[i] = node.value();
      }
      for (int k = 0; k < (sums ? node.size() : parameters); k++) {
        data[next++] = node.weight(k);
      }
    }
    return data;
  }
}
