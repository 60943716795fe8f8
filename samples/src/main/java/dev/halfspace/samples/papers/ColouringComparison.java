package dev.halfspace.samples.papers;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Ising;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.QuboModel;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.Samples;
import dev.halfspace.samples.colouring.Colouring;
import dev.halfspace.samples.colouring.Edges;
import dev.halfspace.samples.colouring.ProductColouring;
import dev.halfspace.samples.colouring.SlackColouring;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slack and the product QUBO of the k-colourable subgraph, on random graphs, by simulation. */
final class ColouringComparison implements Comparison {
  private static final int GRAPHS = 5;
  private static final int READS = 1000;
  private static final int SWEEPS = 100;

  private record Family(int vertices, double density, int colours, double penalty) {
    Qubo qubo(Edges graph, boolean slack) {
      return QuboModel.of(
              slack
                  ? new SlackColouring(graph, colours, penalty, penalty)
                  : new ProductColouring(graph, colours, penalty, penalty))
          .qubo();
    }

    /** Returns the medians of a figure, slack form first. */
    String medians(String format, Figure figure) {
      return String.format(
          Locale.ROOT,
          format + " / " + format,
          median(graph -> figure.of(graph, qubo(graph, true))),
          median(graph -> figure.of(graph, qubo(graph, false))));
    }

    private double median(ToDoubleFunction<Edges> figure) {
      return IntStream.range(0, GRAPHS)
          .mapToObj(seed -> Edges.random(vertices, density, 1000L * seed + vertices))
          .mapToDouble(figure)
          .sorted()
          .toArray()[GRAPHS / 2];
    }

    String row(String last) {
      return String.format(
          Locale.ROOT,
          "| %d | %.2f | %d | %.0f | %s | %s | %s |",
          vertices,
          density,
          colours,
          penalty,
          medians("%.0f", (graph, qubo) -> qubo.size()),
          medians("%.0f", (graph, qubo) -> qubo.couplings().size()),
          last);
    }
  }

  private interface Figure {
    double of(Edges graph, Qubo qubo);
  }

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {
    out.println("Medians of " + GRAPHS + " graphs; each cell is slack form / product form.");
    header("minimum gap", out);
    for (Family family :
        List.of(
            new Family(4, 0.5, 1, 1),
            new Family(4, 0.5, 1, 2),
            new Family(4, 0.5, 1, 5),
            new Family(3, 0.5, 2, 2))) {
      out.println(family.row(family.medians("%.3f", (graph, qubo) -> gap(qubo.toIsing()))));
    }
    header("time to solution, sweeps", out);
    Options annealing = options.with(Option.READS, READS).with(Option.SWEEPS, SWEEPS);
    for (Family family :
        List.of(
            new Family(20, 0.25, 2, 1),
            new Family(20, 0.5, 2, 1),
            new Family(20, 0.75, 2, 1),
            new Family(20, 0.5, 2, 2),
            new Family(20, 0.5, 2, 5),
            new Family(40, 0.25, 1, 1))) {
      Figure sweeps =
          (graph, qubo) -> {
            double target = -optimum(graph, family.colours);
            return Samples.timeToSolution(
                Samplers.ANNEAL.sample(qubo, annealing).successProbability(target), SWEEPS);
          };
      out.println(family.row(family.medians("%.0f", sweeps)));
    }
  }

  private static void header(String last, PrintStream out) {
    out.println("\n| vertices | density | colours | penalty | bits | couplings | " + last + " |");
    out.println("|---".repeat(7) + "|");
  }

  private static double optimum(Edges graph, int colours) {
    Result result = Halfspace.solve(new Colouring(graph, colours));
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(result.toString());
    }
    return result.objective();
  }

  /** Under (1 - s) (-Σ X) + s H, with H scaled to a largest coefficient of 1, as hardware would. */
  private static double gap(Ising ising) {
    double largest =
        Stream.concat(ising.fields().stream(), ising.couplings().stream().map(Coupling::weight))
            .mapToDouble(Math::abs)
            .max()
            .orElseThrow();
    return ising.minimumGap(s -> 2 * (1 - s), s -> 2 * s / largest);
  }
}
