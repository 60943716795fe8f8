package dev.halfspace.generated;

import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what was thrown in a build into an error at the user's line. */
final class SourceLines {
  private SourceLines() {}

  static ModelException explain(
      Throwable thrown, String part, Source declared, ClassLoader loader) {
    Source source = locate(thrown, loader).orElse(declared);
    String what;
    if (thrown instanceof Fault || thrown instanceof ModelException) {
      what = String.valueOf(thrown.getMessage());
    } else if (thrown instanceof ClassCastException
        && String.valueOf(thrown.getMessage()).startsWith("class " + Term.class.getPackageName())) {
      what =
          "a collection that holds expressions of variables is read as data. Keep it in a local, or use an array.";
    } else if (thrown instanceof StackOverflowError) {
      what = "the calls go too deep. Recursion has to end on data; write a long one as a loop.";
    } else {
      what = "the model's code threw " + thrown;
    }
    return new ModelException(source.prefix() + "in '" + part + "', " + what, thrown);
  }

  /** Prefers the user's own frame in the same file, as when a helper on data has thrown. */
  private static Optional<Source> locate(Throwable thrown, ClassLoader loader) {
    StackTraceElement[] frames = thrown.getStackTrace();
    for (int k = 0; k < frames.length; k++) {
      Companion companion = companionOf(frames[k], loader);
      int line = companion == null ? 0 : companion.sourceLine(frames[k].getLineNumber());
      if (companion != null && line > 0) {
        for (int inner = 0; inner < k; inner++) {
          if (companion.file().equals(frames[inner].getFileName())
              && frames[inner].getModuleName() == null) {
            return Optional.of(companion.source(frames[inner].getLineNumber()));
          }
        }
        return Optional.of(companion.source(line));
      }
    }
    return Optional.empty();
  }

  private static @Nullable Companion companionOf(StackTraceElement frame, ClassLoader loader) {
    int end = frame.getClassName().indexOf(Names.SUFFIX);
    try {
      return end < 0
          ? null
          : Companion.of(Class.forName(frame.getClassName().substring(0, end), false, loader));
    } catch (ClassNotFoundException elsewhere) {
      return null;
    }
  }
}
