package dev.halfspace.samples.colouring;

import dev.halfspace.dsl.Model;

/** The most vertices of which each two are joined: a stable set of the complement. */
@Model
public class Clique extends StableSet {
  public Clique(Edges graph) {
    super(graph.complement());
  }
}
