package dev.halfspace.generated;

import dev.halfspace.problem.ModelException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reaches members and types that generated code may not name. A field is written {@code
 * Tank#level}, a method {@code Tank#miss(double,int)} and a constructor {@code Tank#(int)}.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Members {
  private final Stage stage;
  private final Map<String, Object> known = new HashMap<>();

  Members(Stage stage) {
    this.stage = stage;
  }

  /** Returns a class by its binary name. */
  public Class<?> type(String name) {
    Object type = known.get(name);
    if (type == null) {
      try {
        type = Class.forName(name, false, stage.companion.type.getClassLoader());
      } catch (ClassNotFoundException missing) {
        throw stale(name);
      }
      known.put(name, type);
    }
    return (Class<?>) type;
  }

  /** Reads a field; the owner of a static one is null. */
  public @Nullable Object get(@Nullable Object owner, String field) {
    return read((Field) member(field), owner);
  }

  /** Writes a field, and returns the value. */
  public @Nullable Object set(@Nullable Object owner, String field, @Nullable Object value) {
    write((Field) member(field), owner, value);
    return value;
  }

  /** Calls a method, or a constructor. */
  public @Nullable Object call(
      @Nullable Object receiver, String method, @Nullable Object[] arguments) {
    return invoke(open((Executable) member(method)), receiver, arguments);
  }

  /** Returns the instance of the enclosing class. */
  public @Nullable Object outer(Object inner, String innerClass) {
    for (Field field : type(innerClass).getDeclaredFields()) {
      if (field.isSynthetic() && field.getName().startsWith("this$")) {
        return read(open(field), inner);
      }
    }
    throw stale(innerClass);
  }

  /** Makes an array of a class, of which the last {@code rank - lengths.length} levels are null. */
  public Object newArray(String element, int rank, int... lengths) {
    return Array.newInstance(arrayType(element, rank - lengths.length), lengths);
  }

  /** Returns the class of arrays of the given rank. */
  public Class<?> arrayType(String element, int rank) {
    return rank == 0 ? type(element) : arrayType(element, rank - 1).arrayType();
  }

  /** Copies an array into one of a class that cannot be named. */
  public Object retype(String element, int rank, Object[] values) {
    Object array = newArray(element, rank, values.length);
    System.arraycopy(values, 0, array, 0, values.length);
    return array;
  }

  /** Tests a type pattern, and puts its binding into the only element of {@code holder}. */
  public boolean match(@Nullable Object value, Class<?> type, @Nullable Object[] holder) {
    boolean matches = type.isInstance(value);
    holder[0] = matches ? value : null;
    return matches;
  }

  /** Tells the compiler that a call made through this class may throw a checked exception. */
  public <T extends Throwable> void mayThrow() throws T {}

  AccessibleObject member(String name) {
    Object member = known.get(name);
    if (member == null) {
      int hash = name.indexOf('#');
      member = find(type(name.substring(0, hash)), name.substring(hash + 1));
      known.put(name, member);
    }
    return (AccessibleObject) member;
  }

  private static AccessibleObject find(Class<?> type, String name) {
    if (name.indexOf('(') < 0) {
      return field(type, name);
    }
    for (Executable candidate :
        name.startsWith("(") ? type.getDeclaredConstructors() : type.getDeclaredMethods()) {
      if (!candidate.isSynthetic() && signature(candidate).equals(name)) {
        return candidate;
      }
    }
    throw stale(type.getName() + "." + name);
  }

  static Field field(Class<?> type, String name) {
    try {
      return open(type.getDeclaredField(name));
    } catch (NoSuchFieldException missing) {
      throw stale(type.getName() + "." + name);
    }
  }

  static Constructor<?> constructor(Class<?> type, Class<?>[] parameters) {
    try {
      return open(type.getDeclaredConstructor(parameters));
    } catch (NoSuchMethodException missing) {
      throw stale(type.getName());
    }
  }

  static String signature(Executable executable) {
    StringJoiner signature = new StringJoiner(",", "(", ")");
    for (Class<?> parameter : executable.getParameterTypes()) {
      signature.add(parameter.getTypeName());
    }
    return (executable instanceof Method ? executable.getName() : "") + signature;
  }

  private static ModelException stale(String name) {
    return new ModelException(
        name + " has changed since the model was compiled. Compile both again.");
  }

  static <T extends AccessibleObject & java.lang.reflect.Member> T open(T member) {
    if (!member.trySetAccessible()) {
      Class<?> type = member.getDeclaringClass();
      throw new ModelException(
          "Halfspace cannot reach into %s. Add 'opens %s to dev.halfspace.runtime;' to the declaration of %s."
              .formatted(
                  type.getName().replace(Names.SUFFIX, ""),
                  type.getPackageName(),
                  type.getModule()));
    }
    return member;
  }

  static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException denied) {
      throw new ModelException("Cannot read " + field + ".", denied);
    }
  }

  static void write(Field field, @Nullable Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException denied) {
      throw new ModelException("Cannot write " + field + ".", denied);
    }
  }

  /** Calls, and lets whatever the callee throws pass as it is. */
  static @Nullable Object invoke(
      Executable callee, @Nullable Object receiver, @Nullable Object... arguments) {
    try {
      return callee instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) callee).newInstance(arguments);
    } catch (InvocationTargetException thrown) {
      throw Members.<RuntimeException>rethrow(thrown.getTargetException());
    } catch (ReflectiveOperationException denied) {
      throw new ModelException("Cannot call " + callee + ".", denied);
    }
  }

  @SuppressWarnings("unchecked") // Erasure is what lets a checked exception through.
  static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
