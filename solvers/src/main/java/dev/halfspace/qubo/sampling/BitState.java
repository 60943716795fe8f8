package dev.halfspace.qubo.sampling;

import dev.halfspace.qubo.encoding.BitProgram;
import dev.halfspace.qubo.encoding.IntegerCode;
import dev.halfspace.qubo.encoding.IntegerRow;
import dev.halfspace.qubo.encoding.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * A point of a {@link BitProgram} whose objective and rows follow each change of a variable. The
 * integers that rows define follow too, so slacks and products play no part.
 */
final class BitState {
  /** The terms of all polynomials in flat arrays, shared by all states. The objective is last. */
  static final class Layout {
    final BitProgram program;
    final int[] firstTerm;
    final int[][] termBits;
    final int[] termRow;
    final double[] termWeight;
    final int[][] termsOfBit;

    Layout(BitProgram program) {
      this.program = program;
      List<Polynomial> all =
          new ArrayList<>(program.rows().stream().map(IntegerRow::body).toList());
      all.add(program.objective());
      termBits =
          all.stream()
              .flatMap(polynomial -> polynomial.terms().keySet().stream())
              .map(term -> term.bits())
              .toArray(int[][]::new);
      termWeight =
          all.stream().flatMap(p -> p.terms().values().stream()).mapToDouble(w -> w).toArray();
      termRow = new int[termBits.length];
      firstTerm = new int[all.size() + 1];
      for (int r = 0; r < all.size(); r++) {
        firstTerm[r + 1] = firstTerm[r] + all.get(r).terms().size();
        Arrays.fill(termRow, firstTerm[r], firstTerm[r + 1], r);
      }
      int[] counts = new int[program.names().size()];
      Arrays.stream(termBits).flatMapToInt(Arrays::stream).forEach(bit -> counts[bit]++);
      termsOfBit = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
      for (int t = 0; t < termBits.length; t++) {
        for (int bit : termBits[t]) {
          termsOfBit[bit][--counts[bit]] = t;
        }
      }
    }
  }

  /** What a unit of each row's violation costs. */
  final double[] prices;

  final boolean[] bits;
  private final Layout layout;
  private final IntegerRow[] rows;
  private final double[] values;

  /** For each term, how many of its bits are not set. */
  private final int[] missing;

  private final BitSet stale = new BitSet();
  private int broken;
  private int lastBroken = -1;
  private double rise;

  /** Starts with all variables at their lower bounds. */
  BitState(Layout layout) {
    this.layout = layout;
    rows = layout.program.rows().toArray(IntegerRow[]::new);
    bits = new boolean[layout.termsOfBit.length];
    prices = new double[rows.length];
    values = new double[rows.length + 1];
    missing = Arrays.stream(layout.termBits).mapToInt(term -> term.length).toArray();
    for (int r = 0; r < rows.length; r++) {
      values[r] = rows[r].body().constant();
      if (rows[r].defines() != null) {
        stale.set(r);
      } else if (violation(r) > 0) {
        broken++;
      }
    }
    settleDefinitions();
  }

  boolean isFeasible() {
    return broken == 0;
  }

  /** Returns the objective without its constant. */
  double objective() {
    return values[rows.length];
  }

  /** Returns what must be added to a row's body for it to hold. */
  double shortfall(int r) {
    return Math.max(rows[r].lower() - values[r], Math.min(0, rows[r].upper() - values[r]));
  }

  double violation(int r) {
    return Math.abs(shortfall(r));
  }

  /** Returns the row that a change last left broken, if it still is; else -1. */
  int lastBroken() {
    return lastBroken >= 0 && violation(lastBroken) > 0 ? lastBroken : -1;
  }

  double body(int r) {
    return values[r];
  }

  /** Sets a variable, and returns the change in the objective plus the priced violations. */
  double set(IntegerCode code, long value) {
    rise = 0;
    assign(code, value);
    settleDefinitions();
    return rise;
  }

  private void assign(IntegerCode code, long value) {
    for (int k = 0; k < code.size(); k++) {
      if (bits[code.firstBit() + k] != code.encode(value, k)) {
        flip(code.firstBit() + k);
      }
    }
  }

  /** A definition reads only earlier ones, so one pass in their order will do. */
  private void settleDefinitions() {
    for (int r = stale.nextSetBit(0); r >= 0; r = stale.nextSetBit(r + 1)) {
      IntegerCode code = Objects.requireNonNull(rows[r].defines());
      double steps = Math.copySign(Math.ceil(violation(r) / rows[r].slope()), shortfall(r));
      assign(code, code.decode(bits) + (long) steps);
    }
    stale.clear();
  }

  private void flip(int bit) {
    bits[bit] = !bits[bit];
    for (int t : layout.termsOfBit[bit]) {
      if (bits[bit] ? --missing[t] == 0 : missing[t]++ == 0) {
        shift(layout.termRow[t], bits[bit] ? layout.termWeight[t] : -layout.termWeight[t]);
      }
    }
  }

  private void shift(int r, double change) {
    if (r == rows.length) {
      values[r] += change;
      rise += change;
      return;
    }
    double before = violation(r);
    values[r] += change;
    double after = violation(r);
    if (rows[r].defines() == null) {
      rise += prices[r] * (after - before);
      broken += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
      lastBroken = after > 0 ? r : lastBroken;
    } else if (after > 0) {
      stale.set(r);
    }
  }
}
