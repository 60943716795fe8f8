package dev.halfspace.search;

import org.jspecify.annotations.Nullable;

/** A fingerprint of a point's integer values, wide enough that two never meet by chance. */
public record Assignment(long first, long second) {
  /** How far from a whole number a value still counts as one. */
  public static final double INTEGRALITY = 1e-5;

  public static Assignment of(double[] x, int[] integers) {
    long first = 1;
    long second = 2;
    for (int j : integers) {
      long value = Math.round(x[j]);
      first = Long.rotateLeft((first + value) * 0x9E3779B97F4A7C15L, 29);
      second = Long.rotateLeft((second ^ value) * 0xC2B2AE3D27D4EB4FL, 37) + 1;
    }
    return new Assignment(first, second);
  }

  /** Returns whether a point's integer columns all count as whole. */
  public static boolean isIntegral(double[] x, int[] integers) {
    for (int j : integers) {
      if (Math.abs(x[j] - Math.rint(x[j])) > INTEGRALITY) {
        return false;
      }
    }
    return true;
  }

  // Linking a record's own equals and hashCode would cost every run tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assignment that && first == that.first && second == that.second;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(first);
  }
}
