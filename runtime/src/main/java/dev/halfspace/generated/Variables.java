package dev.halfspace.generated;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.problem.ModelException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Makes a column of each variable, and remembers where its value goes. */
final class Variables {
  /** A scalar field of {@code holder}, or with no field the array {@code holder}. */
  private record Home(Object holder, @Nullable Field field, int firstColumn) {}

  private final List<Home> homes = new ArrayList<>();

  void declare(Blocks.Member member, Draft draft, Memory memory) {
    Set<String> names = new HashSet<>();
    List<Layout.Variable> variables = member.layout().variables;
    for (Layout.Variable variable : variables) {
      Field field = variable.field();
      String name = field.getName();
      // A field may hide one of a superclass.
      name =
          member.prefix()
              + (names.add(name) ? name : field.getDeclaringClass().getSimpleName() + "." + name);
      Object value = Members.read(field, member.object());
      if (field.getType().isArray()) {
        declareArray(value, name, variable, draft, memory);
      } else {
        homes.add(new Home(member.object(), field, draft.columns().size()));
        memory.declare(
            variable.key(),
            member.object(),
            column(Objects.requireNonNull(value), name, variable, draft));
      }
    }
  }

  private void declareArray(
      @Nullable Object array, String name, Layout.Variable variable, Draft draft, Memory memory) {
    if (array == null) {
      throw new ModelException(
          variable.source().prefix()
              + "the variable array '"
              + name
              + "' is null. Give it its shape in the constructor or an initializer.");
    }
    String earlier = memory.claim(array, name);
    if (earlier != null && Array.getLength(array) > 0) {
      throw new ModelException(
          variable.source().prefix()
              + "'"
              + earlier
              + "' and '"
              + name
              + "' are the same array. Give each variable an array of its own.");
    }
    if (array instanceof Object[] rows) {
      for (int k = 0; k < rows.length; k++) {
        declareArray(rows[k], name + "[" + k + "]", variable, draft, memory);
      }
      return;
    }
    homes.add(new Home(array, null, draft.columns().size()));
    Term[] terms = new Term[Array.getLength(array)];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = column(Array.get(array, k), name + "[" + k + "]", variable, draft);
    }
    memory.shadow(array, terms);
  }

  private static Term column(Object start, String name, Layout.Variable variable, Draft draft) {
    boolean binary = start instanceof Boolean;
    boolean integer = !(start instanceof Double);
    double lower = binary ? Math.max(0, variable.min()) : variable.min();
    double upper = binary ? Math.min(1, variable.max()) : variable.max();
    double value = Term.from(start).doubleValue();
    return new Expression(
        draft.add(
            new Column(
                name,
                integer ? Math.ceil(lower) + 0.0 : lower,
                integer ? Math.floor(upper) : upper,
                integer,
                Double.isFinite(value) ? value : Double.NaN)));
  }

  /** Records the arrays of data fields, whose elements generated code reads as plain numbers. */
  static void claimData(Blocks.Member member, Memory memory) {
    for (Field field : member.layout().dataArrays) {
      claimData(
          Members.read(field, member.object()), member.prefix() + field.getName(), member, memory);
    }
  }

  private static void claimData(
      @Nullable Object array, String name, Blocks.Member member, Memory memory) {
    if (array == null) {
      return;
    }
    String earlier = memory.claim(array, name);
    if (memory.hasShadow(array) && Array.getLength(array) > 0) {
      throw new ModelException(
          Objects.requireNonNull(member.layout().companion).file()
              + ": the data field '"
              + name
              + "' holds the array of the variable '"
              + earlier
              + "'. Give it a copy, or read the variable through its own field.");
    }
    if (array instanceof Object[] rows && rows.getClass().getComponentType().isArray()) {
      for (Object row : rows) {
        claimData(row, name, member, memory);
      }
    }
  }

  /** Returns the present values of the fields. */
  double[] read() {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Home home : homes) {
      if (home.field != null) {
        values.add(Term.from(Members.read(home.field, home.holder)).doubleValue());
      } else {
        for (int k = 0; k < Array.getLength(home.holder); k++) {
          values.add(Term.from(Array.get(home.holder, k)).doubleValue());
        }
      }
    }
    return values.build().toArray();
  }

  void writeBack(double[] x) {
    for (Home home : homes) {
      int first = home.firstColumn;
      if (home.field != null) {
        Members.write(home.field, home.holder, value(x[first], home.field.getType()));
      } else if (home.holder instanceof double[] reals) {
        System.arraycopy(x, first, reals, 0, reals.length);
      } else {
        for (int k = 0; k < Array.getLength(home.holder); k++) {
          Array.set(home.holder, k, value(x[first + k], home.holder.getClass().getComponentType()));
        }
      }
    }
  }

  private static Object value(double x, Class<?> type) {
    double whole = Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.rint(x)));
    return new Datum(type == double.class ? x : whole).boxed(type);
  }
}
