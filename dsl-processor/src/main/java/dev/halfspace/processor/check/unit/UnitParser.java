package dev.halfspace.processor.check.unit;

import java.util.List;

/**
 * Reads units such as {@code kJ/(kg*K)}, {@code m3/h}, {@code m s^-2} and {@code USD/{truck}}.
 * Products and quotients group from the left; a space binds tighter than either.
 */
public final class UnitParser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String SIGNS = "$€£¥%°_";
  private static final String GRAMMAR =
      "Write names joined by *, / and ^, as in \"kJ/(kg*K)\" or \"m^3/h\".";

  private final String text;
  private int at;

  private UnitParser(String text) {
    StringBuilder plain = new StringBuilder();
    for (char sign : text.replace("**", "^").toCharArray()) {
      int raised = SUPERSCRIPTS.indexOf(sign);
      plain.append(
          raised >= 0 ? "0123456789-".charAt(raised) : "·⋅×".indexOf(sign) >= 0 ? '*' : sign);
    }
    this.text = plain.toString();
  }

  /** Returns the unit, or throws a {@link UnitSyntaxException}. */
  public static Measure parse(String text) {
    if (text.isBlank() || text.strip().equals("-")) {
      return Measure.ONE;
    }
    UnitParser parser = new UnitParser(text);
    Measure unit = parser.quotient();
    if (parser.peek() != 0) {
      throw parser.unexpected();
    }
    return unit;
  }

  private Measure quotient() {
    Measure unit = product();
    while (true) {
      if (accept('*') || accept('.')) {
        unit = unit.times(product());
      } else if (accept('/')) {
        unit = unit.times(product().power(-1));
      } else {
        return unit;
      }
    }
  }

  private Measure product() {
    Measure unit = power();
    while (isName(peek()) || peek() == '(' || peek() == '{') {
      unit = unit.times(power());
    }
    return unit;
  }

  private Measure power() {
    boolean named = isName(peek());
    Measure unit = atom();
    boolean attached =
        named && at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '-');
    return attached || accept('^') ? unit.power(exponent()) : unit;
  }

  private Measure atom() {
    if (accept('(')) {
      Measure inner = quotient();
      expect(')');
      return inner;
    }
    char first = peek();
    int start = at;
    if (first == '{' && text.indexOf('}', at) > at + 1) {
      at = text.indexOf('}', at) + 1;
      return Measure.base(text.substring(start, at));
    }
    if (isDigit(first)) {
      double factor = number();
      if (factor == 0) {
        throw new UnitSyntaxException("has the factor 0", GRAMMAR);
      }
      return factor == 1 ? Measure.ONE : Measure.ONE.named(text.substring(start, at), factor);
    }
    while (at < text.length() && isName(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw unexpected();
    }
    return UnitTable.find(text.substring(start, at));
  }

  private double exponent() {
    if (!accept('(')) {
      return accept('-') ? -number() : number();
    }
    double value = exponent();
    value /= accept('/') ? number() : 1;
    expect(')');
    if (!Double.isFinite(value)) {
      throw new UnitSyntaxException("divides an exponent by 0", GRAMMAR);
    }
    return value;
  }

  private double number() {
    if (!isDigit(peek())) {
      throw unexpected();
    }
    int start = at;
    skipDigits();
    for (String mark : List.of(".", "e", "e-")) {
      int next = at + mark.length();
      if (text.startsWith(mark, at) && next < text.length() && isDigit(text.charAt(next))) {
        at = next;
        skipDigits();
        if (!mark.equals(".")) {
          break;
        }
      }
    }
    return Double.parseDouble(text.substring(start, at));
  }

  private void skipDigits() {
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isDigit(char sign) {
    return sign >= '0' && sign <= '9';
  }

  private static boolean isName(char sign) {
    return Character.isLetter(sign) || SIGNS.indexOf(sign) >= 0;
  }

  /** Skips spaces, and returns the next character, or 0 at the end. */
  private char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean accept(char sign) {
    boolean found = peek() == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char sign) {
    if (!accept(sign)) {
      throw unexpected();
    }
  }

  private UnitSyntaxException unexpected() {
    return new UnitSyntaxException(
        peek() == 0 ? "ends too early" : "has an unexpected '" + peek() + "'", GRAMMAR);
  }
}
