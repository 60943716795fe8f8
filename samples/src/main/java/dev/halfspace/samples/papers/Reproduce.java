package dev.halfspace.samples.papers;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Repeats one of the papers' comparisons, without presolve, and prints it as Markdown. */
public final class Reproduce {
  private static final Map<String, Comparison> COMPARISONS = new LinkedHashMap<>();

  static {
    COMPARISONS.put("examples", new WorkedExamples());
    COMPARISONS.put("regularization", new RegularizationComparison());
    COMPARISONS.put("quadratic-cuts", new QuadraticCutComparison());
    COMPARISONS.put("bundle", new BundleComparison());
    COMPARISONS.put("nonsmooth", new NonsmoothComparison());
    COMPARISONS.put("first-point", new FirstPointComparison());
    COMPARISONS.put("convexification", new ConvexificationComparison(List.of("oa", "lp-nlp")));
    COMPARISONS.put("global", new ConvexificationComparison(List.of("goa", "glp-nlp")));
    COMPARISONS.put("colouring", new ColouringComparison());
    COMPARISONS.put("routing", new RoutingComparison());
    COMPARISONS.put("disjunctions", new DisjunctionComparison());
  }

  private Reproduce() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    Comparison comparison = arguments.isEmpty() ? null : COMPARISONS.get(arguments.get(0));
    if (comparison == null) {
      err.println("Usage: Reproduce COMPARISON [FOLDER | FILE.nl]... [option=value]...");
      err.println("The comparisons are " + String.join(", ", COMPARISONS.keySet()) + ".");
      return 2;
    }
    Options options =
        Options.defaults()
            .with(Option.PRESOLVE, false)
            .with(Option.REL_GAP, 1e-3)
            .with(Option.ABS_GAP, 1e-5)
            .with(Option.TIME_LIMIT, 60.0);
    List<Path> files = new ArrayList<>();
    try {
      for (String argument : arguments.subList(1, arguments.size())) {
        String[] setting = argument.split("=", 2);
        if (setting.length == 2) {
          options = options.with(setting[0], setting[1]);
        } else {
          files.addAll(modelsIn(Path.of(argument)));
        }
      }
      comparison.run(files, options, out);
      return 0;
    } catch (IOException | IllegalArgumentException | ModelException e) {
      err.println(e.getMessage());
      return 2;
    }
  }

  private static List<Path> modelsIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.filter(file -> file.toString().endsWith(".nl")).sorted().toList();
    }
  }
}
