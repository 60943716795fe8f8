package dev.halfspace.samples.colouring;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

/**
 * {@link Colouring} as a QUBO of n k + k |E| + n bits: each row gets a slack bit, and is squared.
 */
@Model
public class SlackColouring {
  final Edges graph;
  final int colours;
  final double edgePenalty;
  final double vertexPenalty;

  @Var(min = 0, max = 1)
  public int[][] x;

  @Var(min = 0, max = 1)
  int[][] edgeSlack;

  @Var(min = 0, max = 1)
  int[] vertexSlack;

  public SlackColouring(Edges graph, int colours, double edgePenalty, double vertexPenalty) {
    this.graph = graph;
    this.colours = colours;
    this.edgePenalty = edgePenalty;
    this.vertexPenalty = vertexPenalty;
    x = new int[graph.vertices()][colours];
    edgeSlack = new int[graph.list().size()][colours];
    vertexSlack = new int[graph.vertices()];
  }

  @Maximize
  public double value() {
    double value = 0;
    for (int v = 0; v < x.length; v++) {
      value += sum(x[v]) - vertexPenalty * square(sum(x[v]) + vertexSlack[v] - 1);
    }
    for (int k = 0; k < edgeSlack.length; k++) {
      Edges.Edge e = graph.list().get(k);
      for (int c = 0; c < colours; c++) {
        value -= edgePenalty * square(x[e.from()][c] + x[e.to()][c] + edgeSlack[k][c] - 1);
      }
    }
    return value;
  }
}
