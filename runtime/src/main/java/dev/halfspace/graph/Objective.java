package dev.halfspace.graph;

/**
 * What to minimise or maximise.
 *
 * @param written the body with its compiled patterns, for the evaluator alone
 */
public record Objective(String name, Node written, boolean maximize, Source source) {
  public static final Objective NONE = minimize(Nodes.ZERO);

  public Objective {
    written = Nodes.settle(written);
  }

  public static Objective minimize(Node body) {
    return new Objective("objective", body, false, Source.NONE);
  }

  /** Returns the body in plain operators, for analysis and reformulation. */
  public Node body() {
    return written.plain();
  }

  /** Returns the factor that makes this a minimisation. */
  public double sign() {
    return maximize ? -1 : 1;
  }

  public Objective withBody(Node body) {
    return new Objective(name, body, maximize, source);
  }
}
