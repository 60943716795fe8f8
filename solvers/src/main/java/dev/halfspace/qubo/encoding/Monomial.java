package dev.halfspace.qubo.encoding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of distinct bits, ascending. */
public record Monomial(int... bits) {
  static final Monomial ONE = new Monomial();

  int degree() {
    return bits.length;
  }

  /** Returns the product, in which a bit times itself is itself. */
  Monomial times(Monomial other) {
    int[] union = new int[bits.length + other.bits.length];
    int size = 0;
    for (int a = 0, b = 0; a < bits.length || b < other.bits.length; size++) {
      int left = a < bits.length ? bits[a] : Integer.MAX_VALUE;
      int right = b < other.bits.length ? other.bits[b] : Integer.MAX_VALUE;
      union[size] = Math.min(left, right);
      a += left <= right ? 1 : 0;
      b += right <= left ? 1 : 0;
    }
    return new Monomial(Arrays.copyOf(union, size));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(bits, that.bits);
  }

  /** The usual factor of 31 would give most pairs of bits the hash of another. */
  @Override
  public int hashCode() {
    int hash = 0;
    for (int bit : bits) {
      hash = (hash + bit + 1) * 0x9E3779B1;
    }
    return hash;
  }
}
