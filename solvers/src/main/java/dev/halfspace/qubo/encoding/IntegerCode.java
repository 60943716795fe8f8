package dev.halfspace.qubo.encoding;

import java.util.List;

/**
 * An integer in {@code [lower, lower + range]} as consecutive bits. Their weights are 1, 2, 4 and
 * so on, with the last one cut so that every state is in range.
 */
public record IntegerCode(long lower, long range, int firstBit) {
  /** Returns the code of new bits, whose names it appends to {@code names}. */
  static IntegerCode append(String name, long lower, long range, List<String> names) {
    IntegerCode code = new IntegerCode(lower, range, names.size());
    for (int k = 0; k < code.size(); k++) {
      names.add(lower == 0 && range == 1 ? name : name + "@" + k);
    }
    return code;
  }

  public int size() {
    return Long.SIZE - Long.numberOfLeadingZeros(range);
  }

  private long weight(int k) {
    return k < size() - 1 ? 1L << k : range - (1L << k) + 1;
  }

  Polynomial polynomial() {
    Polynomial sum = Polynomial.of((double) lower);
    for (int k = 0; k < size(); k++) {
      sum.add((double) weight(k), new Monomial(firstBit + k));
    }
    return sum;
  }

  public long decode(boolean[] bits) {
    long value = lower;
    for (int k = 0; k < size(); k++) {
      value += bits[firstBit + k] ? weight(k) : 0;
    }
    return value;
  }

  /** Returns bit {@code k} of a state that decodes to {@code value}. */
  public boolean encode(long value, int k) {
    int last = size() - 1;
    boolean high = value - lower >= 1L << last;
    long rest = value - lower - (high ? weight(last) : 0);
    return k == last ? high : (rest >> k & 1) == 1;
  }

  /** Returns the value as text, such as {@code -2 + b4 + 2 b5}. */
  public String formula() {
    StringBuilder text = new StringBuilder(lower != 0 || range == 0 ? Long.toString(lower) : "");
    for (int k = 0; k < size(); k++) {
      text.append(text.isEmpty() ? "" : " + ").append(weight(k) == 1 ? "" : weight(k) + " ");
      text.append('b').append(firstBit + k);
    }
    return text.toString();
  }
}
