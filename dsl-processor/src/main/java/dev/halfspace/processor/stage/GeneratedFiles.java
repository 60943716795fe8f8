package dev.halfspace.processor.stage;

import dev.halfspace.generated.Names;
import dev.halfspace.processor.check.Reporter;
import dev.halfspace.processor.check.Tag;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Writes generated sources so that compiling again raises no warning. javac warns when a new file's
 * name is that of a class or source on its class path, where the last run's output usually is. So a
 * file is not named after its class, and takes whichever of two names the last run did not use.
 */
final class GeneratedFiles {
  private static final String FIRST = "$$Source";
  private static final String SECOND = "$$Source2";

  private final Filer filer;
  private final Reporter reporter;

  /** The classes that javac was given, which may include those of the last run. */
  private final Set<String> inputs;

  GeneratedFiles(Filer filer, Reporter reporter, Set<String> inputs) {
    this.filer = filer;
    this.reporter = reporter;
    this.inputs = inputs;
  }

  /** Writes the generated source for the class with the given binary name. */
  void write(String binaryName, TypeElement origin, String text) throws IOException {
    Path first = existing(binaryName + FIRST);
    Path stale = first == null ? existing(binaryName + SECOND) : first;
    boolean given = inputs.contains(binaryName + Names.SUFFIX);
    if (given && stale != null && Files.readString(stale).equals(text)) {
      return;
    }
    if (stale != null) {
      Files.delete(stale);
    }
    if (given) {
      reporter.report(
          Tag.UNSUPPORTED,
          origin,
          "javac was also given the source generated from an earlier version of this class.",
          "Compile again without it, and keep generated sources apart with -d or -s.");
      return;
    }
    try (Writer writer =
        filer
            .createSourceFile(binaryName + (first == null ? FIRST : SECOND), origin)
            .openWriter()) {
      writer.write(text);
    }
  }

  private @Nullable Path existing(String name) {
    int dot = name.lastIndexOf('.');
    try {
      URI place =
          filer
              .getResource(
                  StandardLocation.SOURCE_OUTPUT,
                  name.substring(0, Math.max(0, dot)),
                  name.substring(dot + 1) + ".java")
              .toUri();
      return "file".equals(place.getScheme()) && Files.exists(Path.of(place))
          ? Path.of(place)
          : null;
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException absent) {
      return null;
    }
  }
}
