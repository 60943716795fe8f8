package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import org.jspecify.annotations.Nullable;

/** A term that depends on no variable. */
final class Datum extends Term {
  static final Datum TRUE = new Datum(1L);
  static final Datum FALSE = new Datum(0L);

  final double real;
  final long whole;
  final boolean isWhole;

  Datum(double value) {
    real = value;
    whole = (long) value;
    isWhole = false;
  }

  Datum(long value) {
    real = (double) value;
    whole = value;
    isWhole = true;
  }

  boolean truth() {
    return real != 0;
  }

  @Override
  Node node() {
    if (Double.isNaN(real)) {
      throw Fault.notFinite(real);
    }
    return Nodes.constant(real);
  }

  /** Returns the value for a place where infinity has no meaning. */
  double finite() {
    if (!Double.isFinite(real)) {
      throw Fault.notFinite(real);
    }
    return real;
  }

  Datum convert(String type) {
    int narrow = isWhole ? (int) whole : (int) real;
    return switch (type) {
      case "double" -> new Datum(real);
      case "float" -> new Datum((double) (isWhole ? (float) whole : (float) real));
      case "long" -> new Datum(whole);
      case "short" -> new Datum((long) (short) narrow);
      case "char" -> new Datum((long) (char) narrow);
      case "byte" -> new Datum((long) (byte) narrow);
      default -> new Datum((long) narrow);
    };
  }

  /** Returns data as Java boxes it for the given type, and anything else as it is. */
  static @Nullable Object boxedIfData(@Nullable Object value, Class<?> type) {
    return value instanceof Datum datum ? datum.boxed(type) : value;
  }

  /** Returns the value for a parameter, result or array element of the given type. */
  Object boxed(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> truth();
      case "double", "Double" -> real;
      case "float", "Float" -> (float) real;
      case "long", "Long" -> whole;
      case "int", "Integer" -> (int) whole;
      case "short", "Short" -> (short) whole;
      case "byte", "Byte" -> (byte) whole;
      case "char", "Character" -> (char) whole;
      default -> isWhole ? (Object) (int) whole : (Object) real;
    };
  }
}
