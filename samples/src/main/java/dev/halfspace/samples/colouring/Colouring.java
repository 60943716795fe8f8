package dev.halfspace.samples.colouring;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

/** The maximum k-colourable subgraph: colour as many vertices as can be, no edge in one colour. */
@Model
public class Colouring {
  final Edges graph;
  final int colours;

  @Var public boolean[][] has;

  /** The Petersen graph with two colours, in which 7 vertices can be coloured. */
  public Colouring() {
    this(Edges.petersen(), 2);
  }

  public Colouring(Edges graph, int colours) {
    this.graph = graph;
    this.colours = colours;
    has = new boolean[graph.vertices()][colours];
  }

  @Maximize
  public double coloured() {
    return sum(graph.vertices(), v -> count(has[v]));
  }

  @Constraint
  public boolean neighboursDiffer() {
    return forAll(
        graph.list(),
        e -> forAll(colours, c -> (has[e.from()][c] ? 1 : 0) + (has[e.to()][c] ? 1 : 0) <= 1));
  }

  @Constraint
  public boolean oneColourEach() {
    return forAll(graph.vertices(), v -> count(has[v]) <= 1);
  }

  /**
   * Returns the colouring that is left of a QUBO's point when each clash costs a vertex a colour.
   * With penalties of at least 1, it colours no fewer vertices than the QUBO's value.
   */
  public static Colouring repaired(Edges graph, int[][] x) {
    Colouring repaired = new Colouring(graph, x[0].length);
    boolean[][] has = repaired.has;
    for (int v = 0; v < x.length; v++) {
      for (int c = 0; c < repaired.colours; c++) {
        has[v][c] = x[v][c] == 1;
      }
    }
    for (Edges.Edge e : graph.list()) {
      for (int c = 0; c < repaired.colours; c++) {
        has[e.from()][c] &= !has[e.to()][c];
      }
    }
    for (boolean[] vertex : has) {
      for (int c = 0; c < repaired.colours; c++) {
        vertex[c] &= count(vertex) == 1;
      }
    }
    return repaired;
  }
}
