package dev.halfspace.format;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads and writes model files, in the format that the extension names. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a model, or throws a {@link ModelException} that names place and cause. */
  public static Program read(Path file) {
    return switch (extension(file)) {
      case "nl" -> new NlReader(file).read();
      case "osil" -> new OsilReader(file).read();
      case "gms" -> new GamsReader(file).read();
      default ->
          throw new ModelException(
              file + ": the formats that can be read are .nl, .osil and .gms.");
    };
  }

  /** Writes {@code .osil}, or {@code .nl} with the names in {@code .row} and {@code .col}. */
  public static void write(Program program, Path file) {
    switch (extension(file)) {
      case "nl" -> NlWriter.write(Portable.of(program), file);
      case "osil" -> OsilWriter.write(Portable.of(program), file);
      default ->
          throw new ModelException(file + ": the formats that can be written are .nl and .osil.");
    }
  }

  /** Returns a file's extension in lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
