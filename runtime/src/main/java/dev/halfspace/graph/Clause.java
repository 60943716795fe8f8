package dev.halfspace.graph;

/** A logical condition over variables that has to hold, such as a disjunction. */
public record Clause(String name, Node condition, Source source) {
  public Clause {
    condition = condition.plain();
  }
}
