package dev.halfspace.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes the usual calls once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in a temporary folder. */
  public static void main(String[] unused) throws IOException {
    Path folder = Files.createTempDirectory("halfspace");
    try {
      String java = folder.resolve("Stores.java").toString();
      String nl = folder.resolve("stores.nl").toString();
      try (InputStream model = Rehearsal.class.getResourceAsStream("Stores.java.txt")) {
        Files.copy(Objects.requireNonNull(model), Path.of(java));
      }
      for (List<String> call :
          List.of(
              List.of("convert", java, nl),
              List.of("check", nl),
              List.of(nl, "-AMPL", "time_limit=3", "rel_gap=1e-3"),
              List.of("solve", nl, "--json", "--time-limit=3", "--method=spatial"))) {
        Main.run(call, new Console(System.out, System.err));
      }
      loadOwnClasses();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
  }

  /** Other models take other paths, and an archived class needs no parsing and no verifying. */
  private static void loadOwnClasses() throws IOException {
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (jar.endsWith(".jar")) {
        try (ZipFile zip = new ZipFile(jar)) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            load(entry.getName());
          }
        }
      }
    }
  }

  private static void load(String file) {
    if (file.startsWith("dev/halfspace/") && file.endsWith(".class")) {
      String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
      try {
        Class.forName(name, false, Rehearsal.class.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw new LinkageError(name, e);
      }
    }
  }
}
