package dev.halfspace.samples.papers;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.qubo.Graph;
import dev.halfspace.qubo.QuboModel;
import dev.halfspace.qubo.Tuner;
import dev.halfspace.samples.routing.ArcForm;
import dev.halfspace.samples.routing.Maritime;
import dev.halfspace.samples.routing.Network;
import dev.halfspace.samples.routing.Route;
import dev.halfspace.samples.routing.RouteForm;
import dev.halfspace.samples.routing.RouteGenerator;
import dev.halfspace.samples.routing.SequenceForm;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The forms of routing with time windows: their QUBOs' sizes, and how samplers fare on them. */
final class RoutingComparison implements Comparison {
  private static final int RUNS = 10;

  private record Tuning(Tuner tuner, double tail) {}

  private static final List<Tuning> TUNINGS =
      List.of(
          new Tuning(Tuner.SPSA, 1),
          new Tuning(Tuner.COBYLA, 1),
          new Tuning(Tuner.COBYLA, Option.TAIL.defaultValue()));

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {
    out.println("| horizon | form | bits | most couplings at a bit |\n|---|---|---|---|");
    for (int horizon : new int[] {25, 50, 100}) {
      forms(horizon).forEach((form, model) -> printSize(horizon, form, model, out));
    }
    out.println("\n| form, horizon 25 | feasible reads | optimal reads | after polishing |");
    out.println("|---|---|---|---|");
    Options annealing = options.with(Option.METHOD, Method.ANNEAL).with(Option.READS, 1000);
    forms(25)
        .forEach((form, model) -> printAnnealing(form, Halfspace.solve(model, annealing), out));
    out.println(
        "\n| small example | circuit | runs whose last shots hold an optimum | mean optimal shots |");
    out.println("|---|---|---|---|");
    Network small = Network.small();
    printCircuits("route", () -> new RouteForm(small, Route.all(small)), 5, options, out);
    printCircuits("sequence", () -> new SequenceForm(small.withSafeArcs(), 2, 2), 7, options, out);
  }

  private static Map<String, Object> forms(int horizon) {
    Maritime example = new Maritime(horizon);
    Network loads = example.networkWithLoads();
    Map<String, Object> forms = new LinkedHashMap<>();
    forms.put(
        "route",
        new RouteForm(loads, RouteGenerator.generate(loads, Maritime.VESSELS, horizon, 0)));
    forms.put(
        "sequence",
        new SequenceForm(example.network().withSafeArcs(), Maritime.VESSELS, example.positions()));
    forms.put("arc", new ArcForm(example.network(), example.days()));
    return forms;
  }

  private static void printSize(int horizon, String form, Object model, PrintStream out) {
    Graph graph = QuboModel.of(model).qubo().graph();
    int most = IntStream.range(0, graph.size()).map(v -> graph.neighbors(v).length).max().orElse(0);
    out.printf(Locale.ROOT, "| %d | %s | %d | %d |%n", horizon, form, graph.size(), most);
  }

  private static void printAnnealing(String form, Result result, PrintStream out) {
    out.printf(
        Locale.ROOT,
        "| %s | %.1f%% | %.1f%% | %.4f |%n",
        form,
        percent(result, "feasible"),
        percent(result, "success"),
        result.objective());
  }

  private static double percent(Result result, String kind) {
    return 100 * result.statistics().figures().getOrDefault(kind + "_probability", 0.0);
  }

  private static void printCircuits(
      String form, Supplier<Object> model, double optimum, Options options, PrintStream out) {
    for (Method method : List.of(Method.QAOA, Method.VQE)) {
      for (Tuning tuning : TUNINGS) {
        Options circuit =
            options
                .with(Option.METHOD, method)
                .with(Option.TUNER, tuning.tuner)
                .with(Option.TAIL, tuning.tail);
        double[] shots =
            IntStream.range(0, RUNS)
                .mapToObj(seed -> Halfspace.solve(model.get(), circuit.with(Option.SEED, seed)))
                .mapToDouble(
                    result -> result.objective() == optimum ? percent(result, "success") : 0)
                .toArray();
        out.printf(
            Locale.ROOT,
            "| %s | %s, %s, tail %.2f | %d of %d | %.2f%% |%n",
            form,
            method.name(),
            tuning.tuner.name(),
            tuning.tail,
            DoubleStream.of(shots).filter(share -> share > 0).count(),
            RUNS,
            DoubleStream.of(shots).sum() / RUNS);
      }
    }
  }
}
