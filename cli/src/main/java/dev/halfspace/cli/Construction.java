package dev.halfspace.cli;

import dev.halfspace.problem.ModelException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Runs a user's constructor, and words what it throws. */
final class Construction {
  private Construction() {}

  /** Makes a model by its constructor without arguments. */
  static Object withoutData(Class<?> model, Path file) {
    try {
      return call(model.getDeclaredConstructor(), file + ": ");
    } catch (NoSuchMethodException e) {
      throw new ModelException(
          "%s: %s has no constructor without arguments. Give its arguments with --data FILE.json."
              .formatted(file, model.getSimpleName()),
          e);
    }
  }

  static Object call(Constructor<?> constructor, String place, @Nullable Object... arguments) {
    Class<?> type = constructor.getDeclaringClass();
    try {
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new ModelException(
          place + "making a " + type.getSimpleName() + " failed" + line(cause, type) + ": " + cause,
          cause);
    }
  }

  private static String line(Throwable thrown, Class<?> type) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith(type.getNestHost().getName())) {
        return " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
