package dev.halfspace.generated;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the user's own lists and maps hold terms. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Containers {
  private final Flow flow;

  /** How many conditions on variables held where a container was made, if any did. */
  private final IdentityHashMap<Object, Long> madeUnder = new IdentityHashMap<>();

  private boolean mayHoldTerms;

  Containers(Flow flow) {
    this.flow = flow;
  }

  boolean mayHoldTerms() {
    return mayHoldTerms;
  }

  /**
   * Returns what a collection stores for a value. A term goes in as it is, so code that takes it
   * for a number fails its cast.
   */
  public @Nullable Object contained(@Nullable Object value, Class<?> type) {
    mayHoldTerms |= !(value instanceof Datum || value instanceof Number);
    return Datum.boxedIfData(value, type);
  }

  /** Does what {@code Map.merge} does, for values of the given type. */
  public @Nullable Object merge(
      Map<Object, @Nullable Object> map,
      Object key,
      Term value,
      Calls.Body operator,
      Class<?> type) {
    return map.merge(
        key,
        Objects.requireNonNull(contained(value, type)),
        (old, given) -> contained(Pipeline.apply(operator, old, given), type));
  }

  /** Notes a new container, which may change under the conditions that hold now. */
  public <T> T made(T container) {
    long conditions = flow.conditionsOnVariables();
    if (conditions > 0) {
      madeUnder.put(container, conditions);
    }
    return container;
  }

  /** Returns a container after checking that no variable decides whether it is changed. */
  public <T> T changing(T container) {
    if (flow.conditionsOnVariables() > madeUnder.getOrDefault(container, 0L)) {
      throw new Fault(
          "this changes a collection under a condition that depends on a variable. Always store a value, such as 'on ? x : 0'.");
    }
    return container;
  }
}
