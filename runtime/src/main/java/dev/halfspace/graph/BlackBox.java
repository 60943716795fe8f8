package dev.halfspace.graph;

import dev.halfspace.dsl.Oracle;
import java.util.Arrays;

/** A user's oracle, as the graph calls it. */
public final class BlackBox {
  private final Oracle oracle;
  private final boolean convex;
  private final Source source;

  /** Wraps an oracle that is either convex, on the user's word, or differentiable. */
  public BlackBox(Oracle oracle, boolean convex, Source source) {
    this.oracle = oracle;
    this.convex = convex;
    this.source = source;
  }

  public boolean isConvex() {
    return convex;
  }

  public Source source() {
    return source;
  }

  /** Returns the value at {@code x}, and overwrites {@code gradient}. */
  public double evaluate(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
    synchronized (oracle) {
      return oracle.evaluate(x.clone(), gradient);
    }
  }
}
