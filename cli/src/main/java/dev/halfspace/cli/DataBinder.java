package dev.halfspace.cli;

import static dev.halfspace.cli.Reflection.argument;
import static dev.halfspace.cli.Reflection.assign;
import static dev.halfspace.cli.Reflection.field;
import static dev.halfspace.cli.Reflection.names;
import static dev.halfspace.cli.Reflection.rawClass;

import com.fasterxml.jackson.core.JsonToken;
import dev.halfspace.problem.ModelException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes a model from JSON. An object's keys name a constructor's parameters, and then fields that
 * are not final. Nothing is converted, rounded or left at a default in silence.
 */
final class DataBinder {
  private final Path file;

  DataBinder(Path file) {
    this.file = file;
  }

  Object make(Class<?> model) {
    Datum root = Datum.read(file);
    Constructor<?> constructor = constructor(model, root);
    Parameter[] parameters = constructor.getParameters();
    // A model that takes all its data as one record needs no key around it.
    if (parameters.length == 1
        && parameters[0].getType().isRecord()
        && !root.fields().containsKey(parameters[0].getName())) {
      return Construction.call(
          constructor, place(root, ""), object(root, parameters[0].getType(), ""));
    }
    return object(root, model, "");
  }

  private Object value(Datum datum, Type type, String path) {
    Class<?> raw = rawClass(type);
    if (raw.isArray()) {
      Type element =
          type instanceof GenericArrayType g ? g.getGenericComponentType() : raw.getComponentType();
      List<Object> items = items(datum, element, path);
      Object array = Array.newInstance(raw.getComponentType(), items.size());
      for (int k = 0; k < items.size(); k++) {
        Array.set(array, k, items.get(k));
      }
      return array;
    }
    if (raw != Object.class && raw.isAssignableFrom(ArrayList.class)) {
      return items(datum, argument(type, 0), path);
    }
    if (raw != Object.class && raw.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>(items(datum, argument(type, 0), path));
    }
    if (raw != Object.class && raw.isAssignableFrom(LinkedHashMap.class)) {
      return map(datum, type, path);
    }
    Class<?> boxed = MethodType.methodType(raw).wrap().returnType();
    if (boxed == Boolean.class) {
      require(datum.token().isBoolean(), datum, path, "true or false");
      return datum.token() == JsonToken.VALUE_TRUE;
    }
    if (raw == String.class) {
      require(datum.token() == JsonToken.VALUE_STRING, datum, path, "text in quotes");
      return datum.text();
    }
    if (raw.isEnum()) {
      return constant(datum, raw, path);
    }
    return Number.class.isAssignableFrom(boxed)
        ? number(datum, boxed, path)
        : object(datum, raw, path);
  }

  private List<Object> items(Datum datum, Type element, String path) {
    require(datum.token() == JsonToken.START_ARRAY, datum, path, "an array");
    List<Object> items = new ArrayList<>();
    for (Datum item : datum.items()) {
      items.add(value(item, element, path + "[" + items.size() + "]"));
    }
    return items;
  }

  private Map<Object, Object> map(Datum datum, Type type, String path) {
    require(datum.token() == JsonToken.START_OBJECT, datum, path, "an object");
    boolean numbered = Number.class.isAssignableFrom(rawClass(argument(type, 0)));
    JsonToken kind = numbered ? JsonToken.VALUE_NUMBER_FLOAT : JsonToken.VALUE_STRING;
    Map<Object, Object> map = new LinkedHashMap<>();
    datum
        .fields()
        .forEach(
            (name, item) -> {
              String entry = path + "[" + name + "]";
              Datum key = new Datum(kind, name, List.of(), Map.of(), item.line());
              map.put(value(key, argument(type, 0), entry), value(item, argument(type, 1), entry));
            });
    return map;
  }

  private Object constant(Datum datum, Class<?> type, String path) {
    List<String> names =
        Arrays.stream(type.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList();
    require(names.contains(datum.text()), datum, path, "one of " + String.join(", ", names));
    return type.getEnumConstants()[names.indexOf(datum.text())];
  }

  private Object number(Datum datum, Class<?> type, String path) {
    boolean real = type == Double.class || type == Float.class;
    boolean infinite = real && Set.of("Infinity", "-Infinity").contains(datum.text());
    require(
        (datum.token().isNumeric() && !datum.text().equals("NaN")) || infinite,
        datum,
        path,
        "a number");
    try {
      if (real) {
        Number value =
            type == Float.class
                ? (Number) Float.valueOf(datum.text())
                : (Number) Double.valueOf(datum.text());
        require(infinite || Double.isFinite(value.doubleValue()), datum, path, "a smaller number");
        return value;
      }
      BigDecimal exact = new BigDecimal(datum.text());
      return switch (type.getSimpleName()) {
        case "Integer" -> exact.intValueExact();
        case "Long" -> exact.longValueExact();
        case "Short" -> exact.shortValueExact();
        case "Byte" -> exact.byteValueExact();
        case "BigDecimal" -> exact;
        default -> throw unsupported(datum, type, path);
      };
    } catch (ArithmeticException | NumberFormatException e) {
      throw mismatch(datum, path, real ? "a number" : "a whole number that fits its type");
    }
  }

  private Object object(Datum datum, Class<?> type, String path) {
    if (type.getModule().isNamed() || Modifier.isAbstract(type.getModifiers())) {
      throw unsupported(datum, type, path);
    }
    require(datum.token() == JsonToken.START_OBJECT, datum, path, "an object");
    Constructor<?> constructor = constructor(type, datum);
    Map<String, Datum> rest = new LinkedHashMap<>(datum.fields());
    List<String> names = names(constructor);
    String prefix = path.isEmpty() ? "" : path + ".";
    rest.keySet().removeAll(Set.copyOf(names));
    Map<Field, Object> assignments = new LinkedHashMap<>();
    rest.forEach(
        (name, item) -> {
          Field field = field(type, name);
          if (field == null || Modifier.isFinal(field.getModifiers())) {
            String what =
                field == null
                    ? type.getSimpleName() + " has no such parameter or field"
                    : "this field is final, so only a constructor can set it";
            throw new ModelException(
                place(item, prefix + name)
                    + what
                    + ". The constructor takes ("
                    + String.join(", ", names)
                    + ").");
          }
          assignments.put(field, value(item, field.getGenericType(), prefix + name));
        });
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      Datum item = datum.fields().get(parameter.getName());
      if (item == null) {
        throw new ModelException(
            place(datum, prefix + parameter.getName()) + "this field is missing.");
      }
      arguments.add(value(item, parameter.getParameterizedType(), prefix + parameter.getName()));
    }
    Object made = Construction.call(constructor, place(datum, path), arguments.toArray());
    assignments.forEach((field, value) -> assign(made, field, value));
    return made;
  }

  /** Picks the constructor that uses the most keys, and among those the one that lacks fewest. */
  private static Constructor<?> constructor(Class<?> type, Datum datum) {
    Comparator<Constructor<?>> byUse =
        Comparator.comparingLong(
            c -> names(c).stream().filter(datum.fields()::containsKey).count());
    return Arrays.stream(type.getDeclaredConstructors())
        .max(byUse.thenComparingInt(c -> -c.getParameterCount()))
        .orElseThrow();
  }

  private void require(boolean holds, Datum datum, String path, String expected) {
    if (!holds) {
      throw mismatch(datum, path, expected);
    }
  }

  private ModelException mismatch(Datum datum, String path, String expected) {
    return new ModelException(
        place(datum, path) + "expected " + expected + ", but found " + datum.shown() + ".");
  }

  private ModelException unsupported(Datum datum, Class<?> type, String path) {
    return new ModelException(
        place(datum, path) + "a " + type.getName() + " cannot be made from JSON.");
  }

  private String place(Datum datum, String path) {
    return file + ":" + datum.line() + ": " + (path.isEmpty() ? "" : path + ": ");
  }
}
