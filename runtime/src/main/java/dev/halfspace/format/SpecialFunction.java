package dev.halfspace.format;

import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Source;

/**
 * Functions that files use and no engine can relax. They join the graph as smooth oracles, so a
 * model with one gets a checked point and no proof. Stored problems name these constants.
 */
enum SpecialFunction implements Oracle {
  ERF,
  GAMMA;

  /** From here on the error function rounds to one. */
  private static final double ERF_SATURATES = 6;

  /** From here on the terms of Stirling's series below are enough for a double. */
  private static final double STIRLING_HOLDS = 20;

  private static final double[] BERNOULLI = {1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66};

  Node of(Node argument) {
    Node x = Nodes.settle(argument);
    return x.isConstant()
        ? Nodes.constant(evaluate(new double[] {x.value()}, new double[1]))
        : Nodes.oracle(new BlackBox(this, false, Source.NONE), x);
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    return this == ERF ? erf(x[0], gradient) : gamma(x[0], gradient);
  }

  /** Sums a series whose terms all have one sign, so that nothing cancels. */
  private static double erf(double x, double[] slope) {
    slope[0] = 2 / Math.sqrt(Math.PI) * Math.exp(-x * x);
    if (!(Math.abs(x) < ERF_SATURATES)) {
      return Math.signum(x);
    }
    double sum = 0;
    double term = x;
    for (int odd = 3; sum + term != sum; odd += 2) {
      sum += term;
      term *= 2 * x * x / odd;
    }
    return Math.max(-1, Math.min(1, slope[0] * sum));
  }

  private static double gamma(double x, double[] slope) {
    if (x <= 0) {
      double mirrored = gamma(1 - x, slope);
      double value = x == Math.rint(x) ? Double.NaN : Math.PI / Math.sin(Math.PI * x) / mirrored;
      slope[0] = value * (slope[0] / mirrored - Math.PI / Math.tan(Math.PI * x));
      return value;
    }
    double z = x;
    double divisor = 1;
    double logSlope = 0;
    for (; z < STIRLING_HOLDS; z++) {
      divisor *= z;
      logSlope -= 1 / z;
    }
    double log = (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI);
    logSlope += Math.log(z) - 0.5 / z;
    for (int k = 1; k <= BERNOULLI.length; k++) {
      double term = BERNOULLI[k - 1] / (2 * k) / Math.pow(z, 2 * k);
      log += term * z / (2 * k - 1);
      logSlope -= term;
    }
    double value = Math.exp(log) / divisor;
    slope[0] = value * logSlope;
    return value;
  }
}
