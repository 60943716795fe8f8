package dev.halfspace.dsl;

/** A black box, such as a simulator, that gives a function's value and one gradient at a point. */
@FunctionalInterface
public interface Oracle {
  /**
   * Evaluates the function.
   *
   * @param x the arguments, in the order that the model passes them
   * @param gradient zeros on entry; receives the gradient, or a subgradient at a kink
   * @return the value at {@code x}
   */
  double evaluate(double[] x, double[] gradient);
}
