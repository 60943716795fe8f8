package dev.halfspace.samples.colouring;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

/** The most vertices of which no two are joined. Its QUBO has one bit for each vertex. */
@Model
public class StableSet {
  final Edges graph;

  @Var public boolean[] chosen;

  public StableSet(Edges graph) {
    this.graph = graph;
    chosen = new boolean[graph.vertices()];
  }

  @Maximize
  public double size() {
    return count(chosen);
  }

  @Constraint
  public boolean apart() {
    return forAll(graph.list(), e -> !chosen[e.from()] || !chosen[e.to()]);
  }
}
