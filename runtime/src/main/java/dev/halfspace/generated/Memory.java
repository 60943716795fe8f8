package dev.halfspace.generated;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms behind fields and array elements. An array stays the user's own Java array, so
 * that aliases behave as in Java; the elements that depend on variables live in its shadow.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Memory {
  private final Map<String, IdentityHashMap<Object, Term>> scalars = new HashMap<>();
  private final IdentityHashMap<Object, @Nullable Term[]> shadows = new IdentityHashMap<>();

  /** The name of each array that a field of a model holds, variables or data. */
  private final IdentityHashMap<Object, String> fieldArrays = new IdentityHashMap<>();

  /** The components of records that depend on variables, by name. */
  private final IdentityHashMap<Object, Map<String, Term>> records = new IdentityHashMap<>();

  /** Arrays that other code may have kept, and would read as plain numbers. */
  private final Set<Object> givenAway = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Until then no collection needs to be searched. */
  private boolean containersMayHoldTerms;

  Memory() {}

  void declare(String field, Object owner, Term variable) {
    IdentityHashMap<Object, Term> owners = scalars.get(field);
    if (owners == null) {
      owners = new IdentityHashMap<>(2);
      scalars.put(field, owners);
    }
    owners.put(owner, variable);
  }

  /** Records an array of a field, and returns its earlier name if it has one. */
  @Nullable String claim(Object array, String name) {
    return fieldArrays.putIfAbsent(array, name);
  }

  void shadow(Object array, Term[] variables) {
    shadows.put(array, variables);
  }

  boolean hasShadow(Object array) {
    return shadows.containsKey(array);
  }

  /** Returns the variable of a scalar field, which is named as in {@code Tank#level}. */
  public Term variable(Object owner, String field) {
    Objects.requireNonNull(owner, "the block is null");
    IdentityHashMap<Object, Term> owners = scalars.get(field);
    Term variable = owners == null ? null : owners.get(owner);
    if (variable == null) {
      throw outsideModel(field);
    }
    return variable;
  }

  /** Returns the array of a variable field, after checking that it belongs to the model. */
  public <T> T variables(T array, String field) {
    if (!fieldArrays.containsKey(array)) {
      throw outsideModel(field);
    }
    return array;
  }

  private static Fault outsideModel(String field) {
    return new Fault(
        "'"
            + field.substring(field.indexOf('#') + 1)
            + "' is a variable of an object that is not part of this model. Hold that object in a"
            + " @Block field, or copy the value into a data field.");
  }

  /** Reads an element of an array of primitives. */
  public Term get(Object array, int index) {
    @Nullable Term[] shadow = shadows.get(array);
    Term term = shadow == null ? null : shadow[index];
    if (term != null) {
      return term;
    }
    if (array instanceof double[] reals) {
      return Term.of(reals[index]);
    }
    return Term.from(array instanceof int[] integers ? integers[index] : Array.get(array, index));
  }

  /** Reads all elements of an array of primitives. */
  public Term[] elements(Object array) {
    Term[] elements = new Term[Array.getLength(array)];
    for (int k = 0; k < elements.length; k++) {
      elements[k] = get(array, k);
    }
    return elements;
  }

  void set(Object array, int index, Term value) {
    @Nullable Term[] shadow = shadows.get(array);
    String field = fieldArrays.get(array);
    if (field != null && (shadow != null || !(value instanceof Datum))) {
      throw new Fault(
          shadow != null
              ? "the variable '" + field + "' is assigned to. Only the solver sets variables."
              : "an expression of variables is stored in the data field '"
                  + field
                  + "'. Use a local array.");
    }
    if (value instanceof Datum datum) {
      Array.set(array, index, datum.boxed(array.getClass().getComponentType()));
      if (shadow != null) {
        shadow[index] = null;
      }
      return;
    }
    if (givenAway.contains(array)) {
      throw new Fault(
          "an expression of variables is stored in an array that was handed on as data before. Fill a new array.");
    }
    if (shadow == null) {
      shadow = new Term[Array.getLength(array)];
      shadows.put(array, shadow);
    }
    shadow[index] = value;
    if (array instanceof double[] reals) {
      // Code that cannot be seen, and still reaches this array, must not read a plausible number.
      reals[index] = Double.NaN;
    }
  }

  /** Gives a new array its elements. */
  public <T> T initialize(T array, Term... elements) {
    for (int k = 0; k < elements.length; k++) {
      set(array, k, elements[k]);
    }
    return array;
  }

  /** Does what {@code Arrays.copyOfRange} does. */
  @SuppressWarnings("unchecked") // The copy has the class of the original.
  public <T> T copy(T array, int from, int to) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), to - from);
    int count = Math.min(length, to) - from;
    System.arraycopy(array, from, copy, 0, count);
    @Nullable Term[] shadow = shadows.get(array);
    for (int k = 0; shadow != null && k < count; k++) {
      set(copy, k, get(array, from + k));
    }
    return (T) copy;
  }

  /** Does what {@code clone} does. */
  public <T> T copy(T array) {
    return copy(array, 0, Array.getLength(array));
  }

  /** Returns data as Java boxes it for the given type, and anything else as it is. */
  @Nullable Object boxed(@Nullable Object value, Class<?> type) {
    return value instanceof Datum datum ? datum.boxed(type) : value;
  }

  /**
   * Returns what a collection stores for a value. A term goes in as it is, so code that takes it
   * for a number fails its cast.
   */
  public @Nullable Object contained(@Nullable Object value, Class<?> type) {
    containersMayHoldTerms |= !(value instanceof Datum || value instanceof Number);
    return boxed(value, type);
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

  /** Makes a record through its canonical constructor, from terms for its primitive components. */
  public Object newRecord(Class<?> type, @Nullable Object[] arguments) {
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
      arguments[k] = boxed(arguments[k], types[k]);
    }
    Object record =
        Objects.requireNonNull(Members.invoke(Members.constructor(type, types), null, arguments));
    if (!terms.isEmpty() || !Arrays.stream(arguments).allMatch(this::isData)) {
      records.put(record, terms);
      containersMayHoldTerms = true;
    }
    return record;
  }

  /** Returns the term in a record's component, or else the value that its field holds. */
  @Nullable Object component(@Nullable Object record, String name, @Nullable Object stored) {
    Term term = records.getOrDefault(record, Map.of()).get(name);
    return term == null ? stored : term;
  }

  /** Returns whether a value is, or holds, a record with variables in it. */
  boolean holdsRecord(@Nullable Object value) {
    return !records.isEmpty()
        && (records.containsKey(value) || contents(value).stream().anyMatch(this::holdsRecord));
  }

  /** Returns a value for code that cannot be seen, after checking that it holds data alone. */
  public <T> T data(T value) {
    if (!isData(value)) {
      throw Fault.variableAsData();
    }
    giveAway(value);
    return value;
  }

  private void giveAway(@Nullable Object value) {
    if (value instanceof Object[] rows) {
      Arrays.stream(rows).forEach(this::giveAway);
    } else if (value != null && value.getClass().isArray()) {
      givenAway.add(value);
    }
  }

  boolean isData(@Nullable Object value) {
    @Nullable Term[] shadow = shadows.get(value);
    if (shadow != null) {
      return Arrays.stream(shadow).allMatch(Objects::isNull);
    }
    return value instanceof Term
        ? value instanceof Datum
        : !records.containsKey(value) && contents(value).stream().allMatch(this::isData);
  }

  /** Returns what a value holds, where terms may be among it. */
  private Collection<?> contents(@Nullable Object value) {
    if (value instanceof Object[] rows
        && (containersMayHoldTerms || rows.getClass().getComponentType().isArray())) {
      return Arrays.asList(rows);
    } else if (!containersMayHoldTerms) {
      return List.of();
    } else if (value instanceof Map<?, ?> map) {
      return map.values();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Collections.singleton(entry.getValue());
    }
    return value instanceof Collection<?> collection ? collection : List.of();
  }
}
