package dev.halfspace.samples.papers;

import dev.halfspace.Cancellation;
import dev.halfspace.Halfspace;
import dev.halfspace.Listener;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import dev.halfspace.Status;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Program;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** A table with a row for each model and a column for each variant of the options. */
final class Contest {
  private final Options options;
  private final Map<String, Options> variants = new LinkedHashMap<>();
  private final Map<String, ToLongFunction<Statistics>> counts = new LinkedHashMap<>();
  private boolean firstPoint;

  Contest(Options options) {
    this.options = options;
  }

  /** Adds a column, given settings such as {@code method=roa}. */
  Contest variant(String label, String... settings) {
    Options chosen = options;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      chosen = chosen.with(parts[0], parts[1]);
    }
    variants.put(label, chosen);
    return this;
  }

  /** Adds a figure to each cell. */
  Contest count(String label, ToLongFunction<Statistics> count) {
    counts.put(label, count);
    return this;
  }

  /** Ends each run at its first point, which then counts as success. */
  Contest untilFirstPoint() {
    firstPoint = true;
    return this;
  }

  private boolean succeeded(Result result) {
    return firstPoint ? result.hasSolution() : result.status() == Status.OPTIMAL;
  }

  private Result solve(Object model, Options chosen) {
    if (!firstPoint) {
      return Halfspace.solve(model, chosen);
    }
    Cancellation stop = new Cancellation();
    Listener listener =
        new Listener() {
          @Override
          public void incumbent(Solution solution) {
            stop.cancel();
          }
        };
    return Halfspace.solve(model, chosen.withListener(listener).withCancellation(stop));
  }

  void runOn(List<Path> files, PrintStream out) {
    runOn(files, UnaryOperator.identity(), out);
  }

  void runOn(List<Path> files, UnaryOperator<Program> form, PrintStream out) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("This comparison needs a folder of .nl files.");
    }
    Map<String, Supplier<Object>> models = new LinkedHashMap<>();
    for (Path file : files) {
      models.put(
          file.getFileName().toString().replace(".nl", ""),
          () -> form.apply(ModelFiles.read(file)));
    }
    run(models, out);
  }

  /** Prints each row as it is done. A solve writes its point back, so each gets a fresh model. */
  void run(Map<String, Supplier<Object>> models, PrintStream out) {
    out.println(String.join(" / ", counts.keySet()) + "; * marks a run that did not succeed.\n");
    out.println("| model | " + String.join(" | ", variants.keySet()) + " |");
    out.println("|---".repeat(variants.size() + 1) + "|");
    Map<String, List<Result>> columns = new LinkedHashMap<>();
    models.forEach(
        (name, model) -> {
          StringJoiner row = new StringJoiner(" | ", "| ", " |").add(name);
          variants.forEach(
              (label, chosen) -> {
                Result result = solve(model.get(), chosen);
                columns.computeIfAbsent(label, unused -> new ArrayList<>()).add(result);
                row.add(totals(List.of(result)) + (succeeded(result) ? "" : "*"));
              });
          out.println(row);
        });
    StringJoiner total = new StringJoiner(" | ", "| ", " |").add("total");
    StringJoiner successes = new StringJoiner(" | ", "| ", " |").add("successes");
    for (List<Result> column : columns.values()) {
      total.add(totals(column) + (column.stream().allMatch(this::succeeded) ? "" : "*"));
      successes.add(column.stream().filter(this::succeeded).count() + " of " + column.size());
    }
    out.println(total + "\n" + successes + "\n");
  }

  private String totals(List<Result> results) {
    StringJoiner cell = new StringJoiner(" / ");
    for (ToLongFunction<Statistics> count : counts.values()) {
      cell.add(Long.toString(results.stream().map(Result::statistics).mapToLong(count).sum()));
    }
    return cell.toString();
  }
}
