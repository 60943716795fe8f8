package dev.halfspace;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values that an option takes, and how they are written. */
sealed interface Domain<T> {
  String NO_LIMIT = "none";

  @Nullable T parse(String text);

  String format(T value);

  String describe();

  default boolean holds(T value) {
    return true;
  }

  private static @Nullable Double number(String text) {
    if (text.equals(NO_LIMIT) || text.equalsIgnoreCase("inf") || text.equals("Infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      // Double.valueOf would also take "1d" and "0x1p3".
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return null;
    }
  }

  record Choice<E extends Enum<E>>(Class<E> type) implements Domain<E> {
    @Override
    public @Nullable E parse(String text) {
      for (E value : type.getEnumConstants()) {
        if (format(value).equalsIgnoreCase(text.replace('_', '-'))) {
          return value;
        }
      }
      return null;
    }

    @Override
    public String format(E value) {
      return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String describe() {
      StringJoiner names = new StringJoiner(", ", "one of ", "");
      for (E value : type.getEnumConstants()) {
        names.add(format(value));
      }
      return names.toString();
    }
  }

  record Real(double min, double max) implements Domain<Double> {
    @Override
    public @Nullable Double parse(String text) {
      return number(text);
    }

    @Override
    public boolean holds(Double value) {
      return value >= min && value <= max;
    }

    @Override
    public String format(Double value) {
      if (value.isInfinite()) {
        return NO_LIMIT;
      }
      return value.toString().replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    @Override
    public String describe() {
      return "a number from " + format(min) + (Double.isInfinite(max) ? "" : " to " + format(max));
    }
  }

  /** Whole numbers up to {@code max}; if that is infinite, the largest int stands for no limit. */
  record Count(int min, double max) implements Domain<Integer> {
    @Override
    public @Nullable Integer parse(String text) {
      Double value = number(text);
      boolean fits = value != null && value == Math.rint(value) && value <= max;
      return value != null && fits ? Integer.valueOf(value.intValue()) : null;
    }

    @Override
    public boolean holds(Integer value) {
      return value >= min && value <= max;
    }

    @Override
    public String format(Integer value) {
      return value == Integer.MAX_VALUE && Double.isInfinite(max) ? NO_LIMIT : value.toString();
    }

    @Override
    public String describe() {
      return "a whole number from " + min + (Double.isInfinite(max) ? "" : " to " + (int) max);
    }
  }

  record Flag() implements Domain<Boolean> {
    @Override
    public @Nullable Boolean parse(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "1", "yes" -> Boolean.TRUE;
        case "false", "0", "no" -> Boolean.FALSE;
        default -> null;
      };
    }

    @Override
    public String format(Boolean value) {
      return value.toString();
    }

    @Override
    public String describe() {
      return "true or false";
    }
  }
}
