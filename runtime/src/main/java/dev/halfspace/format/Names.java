package dev.halfspace.format;

import dev.halfspace.problem.ModelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The names in the {@code .col} or {@code .row} file beside an {@code .nl} file, one to a line. */
final class Names {
  private final List<String> lines;

  Names(Path model, String extension, int needed) {
    Path file = beside(model, extension);
    lines = Files.isRegularFile(file) ? Input.text(file).lines().toList() : List.of();
    if (!lines.isEmpty() && lines.size() < needed) {
      throw new ModelException(
          "%s: has %s names, but %s needs %s. Is it left over from another model?"
              .formatted(file, lines.size(), model.getFileName(), needed));
    }
  }

  static void write(Path model, String extension, List<String> names) {
    try (Output out = new Output(beside(model, extension))) {
      for (String name : names) {
        out.add(oneLine(name)).line();
      }
    }
  }

  /** Returns a name with a space for each control character, which no format can hold. */
  static String oneLine(String name) {
    char[] characters = name.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      characters[k] = Character.isISOControl(characters[k]) ? ' ' : characters[k];
    }
    return new String(characters);
  }

  static Path beside(Path model, String extension) {
    return model.resolveSibling(Input.stem(model).concat(extension));
  }

  /** Returns the name on a line, or else the prefix and the number. */
  String get(int line, String prefix, int number) {
    String name = line < lines.size() ? lines.get(line).strip() : "";
    return name.isEmpty() ? prefix.concat(Integer.toString(number)) : name;
  }
}
