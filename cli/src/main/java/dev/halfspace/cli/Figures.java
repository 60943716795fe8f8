package dev.halfspace.cli;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people, in no locale, and without the start-up cost of a formatter. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(10);

  private Figures() {}

  /** Returns ten significant digits, or a dash for what is missing. */
  static String brief(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-5 && Math.abs(value) < 1e13;
    return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  /** Returns two decimals. */
  static String fixed(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
  }

  static String right(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }

  static String left(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
