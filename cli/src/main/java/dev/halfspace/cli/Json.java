package dev.halfspace.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.halfspace.format.Decimals;
import java.util.List;
import java.util.StringJoiner;

/** A JSON object being written. A number that is not finite becomes {@code null}. */
final class Json {
  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  Json put(String key, double number) {
    return raw(key, Double.isFinite(number) ? Decimals.write(number) : "null");
  }

  Json put(String key, boolean flag) {
    return raw(key, Boolean.toString(flag));
  }

  Json put(String key, String text) {
    return raw(key, quote(text));
  }

  Json put(String key, Json object) {
    return raw(key, object.toString());
  }

  /** Puts an array of texts or of objects. */
  Json put(String key, List<?> values) {
    StringJoiner items = new StringJoiner(", ", "[", "]");
    values.forEach(item -> items.add(item instanceof String text ? quote(text) : item.toString()));
    return raw(key, items.toString());
  }

  private Json raw(String key, String value) {
    members.add(quote(key) + ": " + value);
    return this;
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
