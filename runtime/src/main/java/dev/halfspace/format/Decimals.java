package dev.halfspace.format;

import java.nio.charset.StandardCharsets;

/** Reads and writes numbers exactly, in no locale. */
public final class Decimals {
  private static final long EXACT_MANTISSA = 1L << 53;
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /** Returns text that reads back as the same number, with no fraction on a whole one. */
  public static String write(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  static double parse(String text) {
    byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** Returns the decimal number or infinity that fills the range, else NaN. */
  static double parse(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int start = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    int at = start;
    int point = -1;
    long mantissa = 0;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa < EXACT_MANTISSA ? 10 * mantissa + digit : mantissa;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    double size;
    if (at - start == (point < 0 ? 0 : 1)) {
      String word = new String(bytes, start, to - start, StandardCharsets.ISO_8859_1);
      boolean infinite = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
      size = infinite ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      long exponent = at == to ? 0 : exponent(bytes, at, to);
      if (exponent == Long.MAX_VALUE) {
        return Double.NaN;
      }
      exponent -= point < 0 ? 0 : at - point - 1;
      if (mantissa >= EXACT_MANTISSA || Math.abs(exponent) >= POWERS_OF_TEN.length) {
        size =
            Double.parseDouble(new String(bytes, start, to - start, StandardCharsets.ISO_8859_1));
      } else if (exponent < 0) {
        // Both operands are exact, so the one rounding is the correct one (Clinger's fast path).
        size = mantissa / POWERS_OF_TEN[(int) -exponent];
      } else {
        size = mantissa * POWERS_OF_TEN[(int) exponent];
      }
    }
    return negative ? -size : size;
  }

  /** Returns {@code Long.MAX_VALUE} unless the range is a whole exponent, such as {@code e-7}. */
  private static long exponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && bytes[at] == '-';
    at += negative || (at < to && bytes[at] == '+') ? 1 : 0;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || at == to) {
      return Long.MAX_VALUE;
    }
    long exponent = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Long.MAX_VALUE;
      }
      exponent = Math.min(10 * exponent + bytes[at] - '0', 1L << 40);
    }
    return negative ? -exponent : exponent;
  }
}
