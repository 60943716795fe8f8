package dev.halfspace.generated;

import dev.halfspace.dsl.Model;
import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The generated class of a user's class. */
final class Companion {
  private static final ClassValue<Optional<Companion>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Optional<Companion> computeValue(Class<?> type) {
          try {
            Class<?> code =
                Class.forName(type.getName() + Names.SUFFIX, true, type.getClassLoader());
            return Optional.of(new Companion(type, code));
          } catch (ClassNotFoundException absent) {
            return Optional.empty();
          }
        }
      };

  final Class<?> type;
  final Declarations declarations = new Declarations();
  private final Map<String, Method> methods = new HashMap<>();

  private Companion(Class<?> type, Class<?> code) {
    this.type = type;
    for (Method method : code.getDeclaredMethods()) {
      methods.put(method.getName(), method);
    }
    Members.invoke(
        Members.open(Objects.requireNonNull(methods.get("declare"))), null, declarations);
  }

  /** Returns a class's companion, or null if it needs none. */
  static @Nullable Companion of(Class<?> type) {
    if (type.getClassLoader() == null || type.isHidden()) {
      return null;
    }
    Companion companion = KNOWN.get(type).orElse(null);
    if (companion == null
        && type.getCanonicalName() != null
        && type.isAnnotationPresent(Model.class)) {
      throw new ModelException(
          type.getName()
              + " was compiled without Halfspace's annotation processor. Put dev.halfspace:dsl-processor"
              + " on javac's processor path (Maven: annotationProcessorPaths; Gradle:"
              + " annotationProcessor). JDK 23 and later skip a processor that is only on the class"
              + " path, unless they are given -proc:full.");
    }
    return companion;
  }

  String file() {
    return declarations.file;
  }

  Source source(int line) {
    return new Source(file(), line);
  }

  /** Returns the staged form of a method, or null if the method is plain Java. */
  @Nullable Method staged(Method original) {
    Method method = methods.get(Names.method(Members.signature(original)));
    return method == null ? null : Members.open(method);
  }

  boolean readsVariables(Method override) {
    return declarations.hooks.contains(override.getName());
  }

  /** Returns the line of the user's file that a generated line came from, or 0. */
  int sourceLine(int generatedLine) {
    int line = 0;
    for (String entry : String.join("", declarations.lines).split(",", -1)) {
      int colon = entry.indexOf(':');
      if (colon > 0 && Integer.parseInt(entry.substring(0, colon)) <= generatedLine) {
        line = Integer.parseInt(entry.substring(colon + 1));
      }
    }
    return line;
  }
}
