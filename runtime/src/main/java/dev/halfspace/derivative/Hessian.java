package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.problem.ModelException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The lower triangle of a weighted sum of the functions' Hessians. Each second derivative of a
 * kernel, a bend, is weighted by its slot's adjoint. Between two variables it goes straight to its
 * entry; otherwise it weighs an outer product of two gradients.
 */
final class Hessian {
  /** Outer products with more entries than this are merged when their factors are the same. */
  private static final int MERGED_ABOVE = 64;

  /** A dense block of more entries than this would exhaust the memory. */
  private static final long LARGEST_BLOCK = 400_000_000;

  final int[] rows;
  final int[] columns;

  /** Where each batch's bends start, and last their number. */
  final int[] firstBend;

  private final Functions functions;
  private final Schedule schedule;
  private final int[] rowStart;
  private final int[] rowVariables;

  /** For each bend its entry, or the complement of its outer product. */
  private final int[] targets;

  private final int productCount;
  private final OuterProducts products;

  /** The slots with an argument that is no variable, last first. */
  private final int[] outerSlots;

  /** What one evaluator needs of its own. */
  final class Workspace {
    final double[] bends = new double[targets.length];
    private final double[] adjoints = new double[schedule.slotCount];
    private final double[] productWeights = new double[productCount];
    private final double[] row = new double[productCount == 0 ? 0 : schedule.columns.length];
  }

  Hessian(Functions functions, ChainRule chain) {
    this.functions = functions;
    schedule = functions.schedule;
    int variableCount = schedule.columns.length;
    firstBend = new int[schedule.batches.length + 1];
    Routes routes = new Routes(schedule, chain);
    for (int b = 0; b < schedule.batches.length; b++) {
      routes.add(schedule.batches[b], schedule.kernels[b].hessianPairs());
      firstBend[b + 1] = routes.targets.size();
    }
    targets = routes.targets.finish();
    productCount = routes.triples.size() / 3;
    products = new OuterProducts(chain, variableCount, routes.triples);

    Buckets direct = Buckets.of(routes.directRows.finish(), variableCount);
    int[] directBends = direct.arrange(routes.directBends.finish());
    rowStart = new int[variableCount + 1];
    Ints found = new Ints(variableCount);
    int[] seen = new int[variableCount];
    int[] entryOf = new int[variableCount];
    for (int row = 0; row < variableCount; row++) {
      for (int k = direct.start()[row]; k < direct.start()[row + 1]; k++) {
        int variable = targets[directBends[k]];
        if (seen[variable] != row + 1) {
          seen[variable] = row + 1;
          found.add(variable);
        }
      }
      products.collect(row, seen, found);
      found.sortFrom(rowStart[row]);
      rowStart[row + 1] = found.size();
      for (int entry = rowStart[row]; entry < found.size(); entry++) {
        entryOf[found.get(entry)] = entry;
      }
      for (int k = direct.start()[row]; k < direct.start()[row + 1]; k++) {
        targets[directBends[k]] = entryOf[targets[directBends[k]]];
      }
    }
    rowVariables = found.finish();
    rows = new int[rowVariables.length];
    columns = new int[rows.length];
    for (int row = 0; row < variableCount; row++) {
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        rows[entry] = schedule.columns[row];
        columns[entry] = schedule.columns[rowVariables[entry]];
      }
    }
    outerSlots = outerSlots(schedule);
  }

  private static int[] outerSlots(Schedule schedule) {
    Ints slots = new Ints(0);
    for (int slot = schedule.slotCount - 1; slot >= schedule.columns.length; slot--) {
      for (int link = schedule.firstLink[slot]; link < schedule.firstLink[slot + 1]; link++) {
        if (!schedule.isVariable(schedule.links[link])) {
          slots.add(slot);
          break;
        }
      }
    }
    return slots.finish();
  }

  void assemble(double[] weights, double[] slopes, Workspace work, double[] out) {
    findAdjoints(weights, slopes, work.adjoints);
    Arrays.fill(out, 0, rows.length, 0);
    Arrays.fill(work.productWeights, 0);
    for (int b = 0; b < schedule.batches.length; b++) {
      if (firstBend[b] < firstBend[b + 1]) {
        spread(schedule.batches[b], firstBend[b], firstBend[b + 1], work, out);
      }
    }
    products.addTo(out, rowStart, rowVariables, work.productWeights, slopes, work.row);
  }

  // Zeros are skipped, here and below, so that they hide what is undefined.
  private void findAdjoints(double[] weights, double[] slopes, double[] adjoints) {
    Arrays.fill(adjoints, 0);
    for (int i = 0; i < functions.count; i++) {
      if (weights[i] != 0) {
        for (int term = functions.termStart[i]; term < functions.termStart[i + 1]; term++) {
          adjoints[schedule.rootSlots[term]] += weights[i] * functions.termWeights[term];
        }
      }
    }
    for (int slot : outerSlots) {
      double adjoint = adjoints[slot];
      if (adjoint != 0) {
        for (int link = schedule.firstLink[slot]; link < schedule.firstLink[slot + 1]; link++) {
          adjoints[schedule.links[link]] += adjoint * slopes[link];
        }
      }
    }
  }

  private void spread(Batch batch, int first, int end, Workspace work, double[] out) {
    int each = (end - first) / batch.count();
    double[] bends = work.bends;
    for (int slot = batch.firstValue(), from = first; from < end; slot++, from += each) {
      double adjoint = work.adjoints[slot];
      for (int bend = from; adjoint != 0 && bend < from + each; bend++) {
        int target = targets[bend];
        if (target >= 0) {
          out[target] += adjoint * bends[bend];
        } else {
          work.productWeights[~target] += adjoint * bends[bend];
        }
      }
    }
  }

  /** Sorts bends into the direct ones, whose target is their column for now, and the others. */
  private static final class Routes {
    final Ints targets = new Ints(0);
    final Ints directRows = new Ints(0);
    final Ints directBends = new Ints(0);
    final Ints triples = new Ints(0);
    private final Map<Long, Integer> wideProducts = new HashMap<>();
    private final Schedule schedule;
    private final ChainRule chain;

    Routes(Schedule schedule, ChainRule chain) {
      this.schedule = schedule;
      this.chain = chain;
    }

    void add(Batch batch, int[] pairs) {
      for (int i = 0; pairs.length > 0 && i < batch.count(); i++) {
        int link = schedule.firstLink[batch.firstValue() + i];
        for (int k = 0; k < pairs.length; k += 2) {
          int a = schedule.links[link + pairs[k]];
          int b = schedule.links[link + pairs[k + 1]];
          boolean mixed = pairs[k] != pairs[k + 1];
          if (schedule.isVariable(Math.max(a, b)) && !(mixed && a == b)) {
            directRows.add(Math.max(a, b));
            directBends.add(targets.size());
            targets.add(Math.min(a, b));
          } else {
            targets.add(~product(a, b, mixed));
          }
        }
      }
    }

    private int product(int a, int b, boolean mixed) {
      int next = triples.size() / 3;
      long entries = (long) chain.width(a) * chain.width(b);
      if (entries > LARGEST_BLOCK) {
        throw new ModelException(
            "A nonlinear function of a sum of "
                + Math.max(chain.width(a), chain.width(b))
                + " variables has a dense Hessian that is too large to store."
                + " Give the sum a variable of its own, defined by a constraint.");
      }
      if (entries > MERGED_ABOVE) {
        long key = (long) a * schedule.slotCount + b;
        Integer known = wideProducts.putIfAbsent(mixed ? ~key : key, next);
        if (known != null) {
          return known;
        }
      }
      triples.add(a);
      triples.add(b);
      triples.add(mixed ? 1 : 0);
      return next;
    }
  }
}
