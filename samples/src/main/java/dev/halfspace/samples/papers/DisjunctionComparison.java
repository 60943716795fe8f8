package dev.halfspace.samples.papers;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.binding.ModelBinding;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.reformulate.Lowering;
import dev.halfspace.samples.disjunctive.ConstrainedLayout;
import dev.halfspace.samples.disjunctive.KMeans;
import dev.halfspace.samples.disjunctive.LogisticClustering;
import dev.halfspace.samples.disjunctive.ProcessNetwork;
import dev.halfspace.samples.disjunctive.RandomExponential;
import dev.halfspace.samples.disjunctive.RandomQuadratic;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** The thesis's chapter 8: each reformulation on the six disjunctive families, with presolve. */
public final class DisjunctionComparison implements Comparison {
  private static final int SEEDS = 3;

  /** Writes each model's big-M form to the folder that is named, for other solvers to run on. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    families()
        .forEach(
            (name, family) -> {
              for (int seed = 1; seed <= SEEDS; seed++) {
                Program lowered =
                    Lowering.lower(program(family, seed), Disjunctions.BIG_M).program();
                ModelFiles.write(lowered, folder.resolve(name.replace(' ', '-') + seed + ".nl"));
              }
            });
  }

  private static Map<String, IntFunction<Object>> families() {
    Map<String, IntFunction<Object>> families = new LinkedHashMap<>();
    families.put("layout", seed -> new ConstrainedLayout(4, 3, seed));
    families.put("k-means", seed -> new KMeans(3, 12, 2, seed));
    families.put("process", seed -> new ProcessNetwork(10, 10, seed));
    families.put("logistic", seed -> new LogisticClustering(20, 2, seed));
    families.put("random quadratic", seed -> new RandomQuadratic(5, 5, 5, seed));
    families.put("random exponential", seed -> new RandomExponential(5, 5, 5, seed));
    return families;
  }

  private static Program program(IntFunction<Object> family, int seed) {
    return ModelBinding.of(family.apply(seed)).program();
  }

  @Override
  public void run(List<Path> files, Options given, PrintStream out) {
    Options options = given.with(Option.PRESOLVE, true).with(Option.THREADS, 1);
    // Loads the engines, so that the first cell does not pay for it.
    Halfspace.solve(new KMeans(2, 6, 2, 0), options);
    out.println(
        "root gap / nodes / seconds, each a mean over "
            + SEEDS
            + " seeds; * marks a run that did not finish.\n");
    StringJoiner head = new StringJoiner(" | ", "| ", " |").add("family");
    Map<Disjunctions, List<Result>> all = new EnumMap<>(Disjunctions.class);
    for (Disjunctions how : Disjunctions.values()) {
      head.add(how.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    out.println(head + "\n" + "|---".repeat(Disjunctions.values().length + 1) + "|");
    families()
        .forEach(
            (name, family) -> {
              StringJoiner row = new StringJoiner(" | ", "| ", " |").add(name);
              for (Disjunctions how : Disjunctions.values()) {
                row.add(
                    cell(
                        family,
                        options.with(Option.DISJUNCTIONS, how),
                        all.computeIfAbsent(how, unused -> new ArrayList<>())));
              }
              out.println(row);
            });
    StringJoiner means =
        new StringJoiner(" | ", "| ", " |").add("seconds, geometric mean shifted by 1");
    for (List<Result> results : all.values()) {
      double logarithm =
          results.stream().mapToDouble(result -> Math.log1p(result.statistics().seconds())).sum();
      means.add(String.format(Locale.ROOT, "%.2f", Math.expm1(logarithm / results.size())));
    }
    out.println(means);
  }

  private static String cell(IntFunction<Object> family, Options options, List<Result> results) {
    double gap = 0;
    double nodes = 0;
    double seconds = 0;
    boolean finished = true;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Program program = program(family, seed);
      Result result = Halfspace.solve(program, options);
      results.add(result);
      gap +=
          Math.abs(result.objective() - rootBound(program, options)) / Math.abs(result.objective());
      nodes += result.statistics().nodes();
      seconds += result.statistics().seconds();
      finished &= result.status() == Status.OPTIMAL;
    }
    return String.format(
        Locale.ROOT,
        "%.0f%% / %.0f / %.2f%s",
        100 * gap / SEEDS,
        nodes / SEEDS,
        seconds / SEEDS,
        finished ? "" : "*");
  }

  /** Returns the optimum of the reformulation without integrality, and without cuts. */
  private static double rootBound(Program program, Options options) {
    Draft relaxed = Lowering.lower(program, options.get(Option.DISJUNCTIONS)).program().draft();
    relaxed
        .columns()
        .replaceAll(column -> Column.continuous(column.name(), column.lower(), column.upper()));
    return Halfspace.solve(relaxed.build(), options).bound();
  }
}
