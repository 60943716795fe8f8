package dev.halfspace.samples.benchmark;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Solves many small models on four threads, checks each answer, and prints what the process holds.
 * The figures are Linux's, so they count native memory and native threads too.
 */
public final class Soak {
  private static final int THREADS = 4;
  private static final List<Method> METHODS =
      List.of(Method.AUTO, Method.OA, Method.LP_NLP, Method.SPATIAL, Method.NLP_BB);

  private Soak() {}

  /** Four machines share one load. */
  @Model
  static class Machines {
    final double[] rent;
    final double[] wear;

    @Var boolean[] on = new boolean[4];

    @Var(min = 0, max = 1)
    double[] share = new double[4];

    Machines(Random random) {
      rent = random.doubles(4, 0.5, 2).toArray();
      wear = random.doubles(4, 2, 12).toArray();
    }

    @Minimize
    double cost() {
      return sum(4, i -> (on[i] ? rent[i] : 0) + wear[i] * square(share[i]));
    }

    @Constraint
    boolean carried() {
      return sum(share) == 1 && forAll(4, i -> share[i] <= (on[i] ? 1 : 0));
    }
  }

  /** Takes the number of solves, 10,000 unless given, and fails if an answer is wrong. */
  public static void main(String[] arguments) throws IOException {
    int solves = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
    int wrong = run(solves, 10, System.out);
    if (wrong > 0) {
      throw new IllegalStateException(wrong + " answers were wrong.");
    }
  }

  /** Prints a line after each round, in which each method has its turn; returns the wrong ones. */
  static int run(int solves, int rounds, PrintStream out) throws IOException {
    Random random = new Random(0);
    int batch = Math.max(1, solves / rounds / METHODS.size());
    int wrong = 0;
    out.println("solves   wrong   resident MB   threads   open files   temporary files");
    for (int round = 1; round <= rounds; round++) {
      for (Method method : METHODS) {
        List<Machines> models = Stream.generate(() -> new Machines(random)).limit(batch).toList();
        List<Result> results =
            Halfspace.solveAll(models, Options.defaults().with(Option.METHOD, method), THREADS);
        for (int k = 0; k < batch; k++) {
          double best = optimum(models.get(k));
          boolean right =
              results.get(k).status() == Status.OPTIMAL
                  && Math.abs(models.get(k).cost() - best) <= 2e-4 * best;
          wrong += right ? 0 : 1;
        }
      }
      out.printf(
          Locale.ROOT,
          "%6d %7d %13d %9d %12d %17d%n",
          round * batch * METHODS.size(),
          wrong,
          status("VmRSS:") / 1024,
          status("Threads:"),
          entries("/proc/self/fd"),
          entries(System.getProperty("java.io.tmpdir")));
    }
    return wrong;
  }

  /** Machines that are on take shares in inverse proportion to their wear. */
  private static double optimum(Machines model) {
    double best = Double.POSITIVE_INFINITY;
    for (int chosen = 1; chosen < 16; chosen++) {
      double rent = 0;
      double ease = 0;
      for (int i = 0; i < 4; i++) {
        rent += (chosen >> i & 1) * model.rent[i];
        ease += (chosen >> i & 1) / model.wear[i];
      }
      best = Math.min(best, rent + 1 / ease);
    }
    return best;
  }

  private static long status(String field) throws IOException {
    Path file = Path.of("/proc/self/status");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith(field))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static int entries(String folder) {
    String[] names = new File(folder).list();
    return names == null ? 0 : names.length;
  }
}
