package dev.halfspace.samples.colouring;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A graph as the list of its edges. */
public record Edges(int vertices, List<Edge> list) {
  /** An edge, which keeps the lower vertex first. */
  public record Edge(int from, int to) {
    public Edge {
      int lower = Math.min(from, to);
      to = Math.max(from, to);
      from = lower;
    }
  }

  /** Returns the graph in which each two vertices are joined with the given probability. */
  public static Edges random(int vertices, double probability, long seed) {
    Random random = new Random(seed);
    return choose(vertices, () -> random.nextDouble() < probability);
  }

  public static Edges complete(int vertices) {
    return choose(vertices, () -> true);
  }

  /** Returns a pentagon around a pentagram. */
  public static Edges petersen() {
    List<Edge> list = new ArrayList<>();
    for (int v = 0; v < 5; v++) {
      list.add(new Edge(v, (v + 1) % 5));
      list.add(new Edge(v, v + 5));
      list.add(new Edge(v + 5, (v + 2) % 5 + 5));
    }
    return new Edges(10, list);
  }

  private static Edges choose(int vertices, BooleanSupplier joined) {
    List<Edge> list = new ArrayList<>();
    for (int to = 0; to < vertices; to++) {
      for (int from = 0; from < to; from++) {
        if (joined.getAsBoolean()) {
          list.add(new Edge(from, to));
        }
      }
    }
    return new Edges(vertices, list);
  }

  /** Returns the graph that joins what this one does not. */
  public Edges complement() {
    Set<Edge> own = Set.copyOf(list);
    return new Edges(
        vertices, complete(vertices).list.stream().filter(e -> !own.contains(e)).toList());
  }
}
