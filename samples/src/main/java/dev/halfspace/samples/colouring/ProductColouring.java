package dev.halfspace.samples.colouring;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

/**
 * {@link Colouring} as a QUBO of n k bits, in which a product marks each clash. With both penalties
 * above 1 its optima are the colourings; at 1 they may need {@link Colouring#repaired}.
 */
@Model
public class ProductColouring {
  final Edges graph;
  final int colours;
  final double edgePenalty;
  final double vertexPenalty;

  @Var(min = 0, max = 1)
  public int[][] x;

  public ProductColouring(Edges graph, int colours, double edgePenalty, double vertexPenalty) {
    this.graph = graph;
    this.colours = colours;
    this.edgePenalty = edgePenalty;
    this.vertexPenalty = vertexPenalty;
    x = new int[graph.vertices()][colours];
  }

  @Maximize
  public double value() {
    double sameColour = sum(graph.list(), e -> sum(colours, c -> x[e.from()][c] * x[e.to()][c]));
    double twoColours = sum(x.length, v -> sum(colours, c -> sum(c, d -> x[v][c] * x[v][d])));
    return sum(x.length, v -> sum(x[v])) - edgePenalty * sameColour - vertexPenalty * twoColours;
  }
}
