package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One solve in a fresh JVM like this one, so that its time includes start-up and reading.
 *
 * @param status empty if the process gave no answer
 */
record Trial(String status, double seconds, double objective, double bound) {
  private static final double PATIENCE_SECONDS = 10;

  static Trial run(Path model, Options options) {
    try {
      Path answer = Files.createTempFile("halfspace", ".json");
      try {
        return run(model, options, answer);
      } finally {
        Files.delete(answer);
      }
    } catch (IOException e) {
      throw new ModelException(model + ": cannot start a solve: " + e.getMessage(), e);
    }
  }

  private static Trial run(Path model, Options options, Path answer) throws IOException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command(model, options))
            .redirectOutput(answer.toFile())
            .redirectError(Redirect.DISCARD)
            .start();
    boolean answered = false;
    try {
      long patience = Math.round(options.get(Option.TIME_LIMIT) + PATIENCE_SECONDS);
      answered = process.waitFor(patience, TimeUnit.SECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, Datum> fields = answered ? Datum.read(answer).fields() : Map.of();
    Datum status = fields.get("status");
    return new Trial(
        status == null ? "" : status.text(),
        seconds,
        number(fields, "objective"),
        number(fields, "bound"));
  }

  private static double number(Map<String, Datum> fields, String name) {
    Datum datum = fields.get(name);
    return datum != null && datum.token().isNumeric()
        ? Double.parseDouble(datum.text())
        : Double.NaN;
  }

  private static List<String> command(Path model, Options options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("solve", model.toAbsolutePath().toString(), Call.JSON));
    for (Option<?> option : Option.all()) {
      if (!options.get(option).equals(option.defaultValue())) {
        command.add(Call.flag(option) + "=" + value(option, options));
      }
    }
    return command;
  }

  private static <T> String value(Option<T> option, Options options) {
    return option.format(options.get(option));
  }
}
