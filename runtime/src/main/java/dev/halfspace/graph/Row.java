package dev.halfspace.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * The constraint {@code lower <= body <= upper}.
 *
 * @param written the body with its compiled patterns, for the evaluator alone
 */
public record Row(String name, Node written, double lower, double upper, Source source) {
  public Row {
    written = Nodes.settle(written);
  }

  public Row(String name, Node body, double lower, double upper) {
    this(name, body, lower, upper, Source.NONE);
  }

  public static Row atMost(String name, Node body, double upper) {
    return new Row(name, body, Double.NEGATIVE_INFINITY, upper);
  }

  public static Row atLeast(String name, Node body, double lower) {
    return new Row(name, body, lower, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the body in plain operators, for analysis and reformulation. It may hold a constant.
   */
  public Node body() {
    return written.plain();
  }

  public boolean isLinear() {
    return body().isAffine();
  }

  /** Returns, for each finite side, the function that it keeps from being positive. */
  public List<Node> excesses() {
    List<Node> excesses = new ArrayList<>(2);
    if (upper < Double.POSITIVE_INFINITY) {
      excesses.add(Nodes.affine(1, body(), -upper));
    }
    if (lower > Double.NEGATIVE_INFINITY) {
      excesses.add(Nodes.affine(-1, body(), lower));
    }
    return excesses;
  }

  public Row withBody(Node body) {
    return new Row(name, body, lower, upper, source);
  }

  public Row withBounds(double newLower, double newUpper) {
    return new Row(name, written, newLower, newUpper, source);
  }
}
