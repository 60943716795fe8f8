package dev.halfspace.generated;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms behind fields and array elements. An array stays the user's own Java array, so
 * that aliases behave as in Java; the elements that depend on variables live in its shadow.
 */
public final class Memory {
  private final Map<String, IdentityHashMap<Object, Term>> scalars = new HashMap<>();
  private final IdentityHashMap<Object, @Nullable Term[]> shadows = new IdentityHashMap<>();

  /** The name of each array that a field of a model holds, variables or data. */
  private final IdentityHashMap<Object, String> fieldArrays = new IdentityHashMap<>();

  /** Arrays that other code may have kept, and would read as plain numbers. */
  private final Set<Object> givenAway = Collections.newSetFromMap(new IdentityHashMap<>());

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

  boolean holdsTerms(@Nullable Object array) {
    @Nullable Term[] shadow = shadows.get(array);
    return shadow != null && Arrays.stream(shadow).anyMatch(Objects::nonNull);
  }

  /** Notes the arrays in a value that code on data may keep. */
  void giveAway(@Nullable Object value) {
    if (value instanceof Object[] rows) {
      Arrays.stream(rows).forEach(this::giveAway);
    } else if (value != null && value.getClass().isArray()) {
      givenAway.add(value);
    }
  }
}
