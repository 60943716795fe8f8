package dev.halfspace.qubo.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Makes the new integers of a conversion, each tied by one row to bits that came before it: the
 * truth of a comparison, or the value of a polynomial that is too long to multiply or to square.
 */
final class Definitions {
  /** A longer row is cut into partial sums, or its couplings would grow with its square. */
  private static final int LONGEST_ROW = 2048;

  private static final int PARTIAL_SUM = 128;

  private final List<String> names;
  private final List<IntegerRow> rows;
  private final double tolerance;

  /** New bits are appended to {@code names}, and their rows to {@code rows}. */
  Definitions(List<String> names, List<IntegerRow> rows, double tolerance) {
    this.names = names;
    this.rows = rows;
    this.tolerance = tolerance;
  }

  /**
   * Returns 1 where the value is at most zero, else 0. Over more than two bits that takes a new bit
   * which, where it is set, shifts the values that hold onto those that do not.
   */
  Polynomial atMostZero(String owner, Polynomial value) {
    IntegerRow row = IntegerRow.of(owner, value, Double.NEGATIVE_INFINITY, 0, tolerance);
    if (row.neverHolds() || row.alwaysHolds()) {
      return Polynomial.of(row.alwaysHolds() ? 1 : 0);
    }
    int[] bits =
        row.body().terms().keySet().stream()
            .flatMapToInt(term -> Arrays.stream(term.bits()))
            .distinct()
            .limit(3)
            .toArray();
    if (bits.length <= 2) {
      return truthTable(row, bits);
    }
    double shift = Math.max(row.upper() + 1 - row.lower(), row.body().greatest() - row.upper());
    IntegerCode bit = IntegerCode.append("test@" + names.size(), 0, 1, names);
    Polynomial body = shortened(owner, row.body()).add(shift, bit.polynomial());
    rows.add(new IntegerRow(owner, body, row.upper() + 1, row.upper() + shift, bit, shift));
    return bit.polynomial();
  }

  /** Sums, over the states of the bits in which a row holds, the product that picks that state. */
  private static Polynomial truthTable(IntegerRow row, int[] bits) {
    Polynomial holds = new Polynomial();
    for (int state = 0; state < 1 << bits.length; state++) {
      Polynomial picked = Polynomial.of(1);
      List<Integer> set = new ArrayList<>();
      for (int k = 0; k < bits.length; k++) {
        Polynomial bit = new Polynomial().add(1, new Monomial(bits[k]));
        boolean one = (state & (1 << k)) != 0;
        picked = picked.times(one ? bit : bit.not());
        if (one) {
          set.add(bits[k]);
        }
      }
      if (row.body().valueAt(set::contains) <= row.upper()) {
        holds.add(1, picked);
      }
    }
    return holds;
  }

  /** Returns the same value in the bits of a new integer, if that at least halves its terms. */
  Polynomial compressed(String owner, Polynomial value) {
    double scale = IntegerRow.scale(value.terms().values(), 0);
    double range = scale * (value.greatest() - value.least());
    if (!(range < IntegerRow.LARGEST) || 2 * (Math.getExponent(range) + 1) > value.terms().size()) {
      return value;
    }
    Polynomial whole = new Polynomial();
    value.terms().forEach((term, weight) -> whole.add(Math.rint(scale * weight), term));
    return Polynomial.of(value.constant()).add(1 / scale, define(owner, whole));
  }

  /** Adds a row of the model. */
  void add(IntegerRow row) {
    Polynomial body = row.isPinned() ? row.body() : shortened(row.name(), row.body());
    rows.add(new IntegerRow(row.name(), body, row.lower(), row.upper(), null, 0));
  }

  /** Returns an integer polynomial of the same value and range, short enough to be squared. */
  private Polynomial shortened(String owner, Polynomial given) {
    Polynomial body = given;
    while (body.terms().size() > LONGEST_ROW) {
      List<Map.Entry<Monomial, Double>> terms = new ArrayList<>(body.terms().entrySet());
      body = Polynomial.of(body.constant());
      for (int from = 0; from < terms.size(); from += PARTIAL_SUM) {
        Polynomial part = new Polynomial();
        terms
            .subList(from, Math.min(terms.size(), from + PARTIAL_SUM))
            .forEach(term -> part.add(term.getValue(), term.getKey()));
        body.add(1, define(owner, part));
      }
    }
    return body;
  }

  private Polynomial define(String owner, Polynomial whole) {
    long range = (long) (whole.greatest() - whole.least());
    IntegerCode code =
        IntegerCode.append("value@" + names.size(), (long) whole.least(), range, names);
    rows.add(new IntegerRow(owner, code.polynomial().add(-1, whole), 0, 0, code, 1));
    return code.polynomial();
  }
}
