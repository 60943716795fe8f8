package dev.halfspace.generated;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets records hold terms. A record stays the user's own object, and its terms are kept beside it.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Records {
  private final Stage stage;

  /** The components of records that depend on variables, by name. */
  private final IdentityHashMap<Object, Map<String, Term>> records = new IdentityHashMap<>();

  Records(Stage stage) {
    this.stage = stage;
  }

  /** Makes a record through its canonical constructor, from terms for its primitive components. */
  public Object create(Class<?> type, @Nullable Object[] arguments) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Map<String, Term> terms = new HashMap<>();
    for (int k = 0; k < components.length; k++) {
      types[k] = components[k].getType();
      if (arguments[k] instanceof Term term && !(term instanceof Datum)) {
        terms.put(components[k].getName(), term);
        // As in an array, code that cannot be seen must not read a plausible real.
        arguments[k] = Term.of(Double.NaN);
      }
      arguments[k] = Datum.boxedIfData(arguments[k], types[k]);
    }
    Object record =
        Objects.requireNonNull(Members.invoke(Members.constructor(type, types), null, arguments));
    if (!terms.isEmpty() || !Arrays.stream(arguments).allMatch(stage.border::isData)) {
      records.put(record, terms);
    }
    return record;
  }

  /** Reads the field of a record, named as for {@link Members}, which may hold a term. */
  public @Nullable Object read(Object record, String field) {
    return component(
        record, field.substring(field.indexOf('#') + 1), stage.members.get(record, field));
  }

  /** Returns the term in a record's component, or else the value that its field holds. */
  @Nullable Object component(@Nullable Object record, String name, @Nullable Object stored) {
    Term term = records.getOrDefault(record, Map.of()).get(name);
    return term == null ? stored : term;
  }

  boolean isEmpty() {
    return records.isEmpty();
  }

  boolean holdsVariables(@Nullable Object value) {
    return records.containsKey(value);
  }
}
