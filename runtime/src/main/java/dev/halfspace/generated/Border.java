package dev.halfspace.generated;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps terms from reaching code that takes them for data. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Border {
  private final Stage stage;

  Border(Stage stage) {
    this.stage = stage;
  }

  /** Returns a value for code that cannot be seen, after checking that it holds data alone. */
  public <T> T data(T value) {
    if (!isData(value)) {
      throw Fault.variableAsData();
    }
    stage.memory.giveAway(value);
    return value;
  }

  /** Returns an object for a method whose code cannot be seen, and could read variables in it. */
  public <T> T handed(T value, String method) {
    stage.backReferences.handed(value, method);
    return value;
  }

  boolean isData(@Nullable Object value) {
    if (value instanceof Term) {
      return value instanceof Datum;
    }
    return !stage.memory.holdsTerms(value)
        && !stage.records.holdsVariables(value)
        && contents(value).stream().allMatch(this::isData);
  }

  /** Returns whether a value is, or holds, a record with variables in it. */
  boolean holdsRecord(@Nullable Object value) {
    return !stage.records.isEmpty()
        && (stage.records.holdsVariables(value)
            || contents(value).stream().anyMatch(this::holdsRecord));
  }

  /** Returns what a value holds, where terms may be among it. */
  private Collection<?> contents(@Nullable Object value) {
    boolean searched = stage.containers.mayHoldTerms() || !stage.records.isEmpty();
    if (value instanceof Object[] rows
        && (searched || rows.getClass().getComponentType().isArray())) {
      return Arrays.asList(rows);
    } else if (!searched) {
      return List.of();
    } else if (value instanceof Map<?, ?> map) {
      return map.values();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Collections.singleton(entry.getValue());
    }
    return value instanceof Collection<?> collection ? collection : List.of();
  }
}
