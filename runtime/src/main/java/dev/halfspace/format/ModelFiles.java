package dev.halfspace.format;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads and writes model files, in the format that the extension names. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads an {@code .nl} file, or throws a {@link ModelException} that names place and cause. */
  public static Program read(Path file) {
    return switch (extension(file)) {
      case "nl" -> new NlReader(file).read();
      default -> throw new ModelException(file + ": a model file's name ends in .nl.");
    };
  }

  /** Returns a file's extension in lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
