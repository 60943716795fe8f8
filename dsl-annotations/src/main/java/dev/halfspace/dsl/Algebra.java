package dev.halfspace.dsl;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Sums, quantifiers and special functions for models. Each has a real body, so a model stays
 * runnable Java. The ranges are {@code 0} to {@code n}, {@code from} to {@code to}, the upper end
 * excluded in both, or the elements of an array or an {@link Iterable}.
 */
public final class Algebra {
  /** A number that depends on a {@code boolean}. */
  @FunctionalInterface
  public interface BooleanToDoubleFunction {
    /** Returns the number for {@code value}. */
    double applyAsDouble(boolean value);
  }

  /** A condition on a {@code boolean}. */
  @FunctionalInterface
  public interface BooleanPredicate {
    /** Returns whether the condition holds for {@code value}. */
    boolean test(boolean value);
  }

  private Algebra() {}

  /** Returns the sum of the terms, for the indices below {@code n}. */
  public static double sum(int n, IntToDoubleFunction term) {
    return sum(0, n, term);
  }

  /** Returns the sum of the terms, for {@code from <= i < to}. */
  public static double sum(int from, int to, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  /** Returns the sum of the terms, over the elements. */
  public static <T> double sum(Iterable<T> elements, ToDoubleFunction<? super T> term) {
    double sum = 0;
    for (T element : elements) {
      sum += term.applyAsDouble(element);
    }
    return sum;
  }

  /** Returns the sum of the terms, over the elements. */
  public static <T> double sum(T[] elements, ToDoubleFunction<? super T> term) {
    double sum = 0;
    for (T element : elements) {
      sum += term.applyAsDouble(element);
    }
    return sum;
  }

  /** Returns the sum of the terms, over the elements. */
  public static double sum(double[] elements, DoubleUnaryOperator term) {
    double sum = 0;
    for (double element : elements) {
      sum += term.applyAsDouble(element);
    }
    return sum;
  }

  /** Returns the sum of the terms, over the elements. */
  public static double sum(int[] elements, IntToDoubleFunction term) {
    double sum = 0;
    for (int element : elements) {
      sum += term.applyAsDouble(element);
    }
    return sum;
  }

  /** Returns the sum of the terms, over the elements. */
  public static double sum(boolean[] elements, BooleanToDoubleFunction term) {
    double sum = 0;
    for (boolean element : elements) {
      sum += term.applyAsDouble(element);
    }
    return sum;
  }

  /** Returns the sum of the values. */
  public static double sum(double[] values) {
    return sum(values, value -> value);
  }

  /** Returns the sum of the values. */
  public static int sum(int[] values) {
    int sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns the product of the factors, for the indices below {@code n}. */
  public static double product(int n, IntToDoubleFunction factor) {
    return product(0, n, factor);
  }

  /** Returns the product of the factors, for {@code from <= i < to}. */
  public static double product(int from, int to, IntToDoubleFunction factor) {
    double product = 1;
    for (int i = from; i < to; i++) {
      product *= factor.applyAsDouble(i);
    }
    return product;
  }

  /** Returns the product of the factors, over the elements. */
  public static <T> double product(Iterable<T> elements, ToDoubleFunction<? super T> factor) {
    double product = 1;
    for (T element : elements) {
      product *= factor.applyAsDouble(element);
    }
    return product;
  }

  /** Returns the product of the factors, over the elements. */
  public static <T> double product(T[] elements, ToDoubleFunction<? super T> factor) {
    double product = 1;
    for (T element : elements) {
      product *= factor.applyAsDouble(element);
    }
    return product;
  }

  /** Returns the product of the factors, over the elements. */
  public static double product(double[] elements, DoubleUnaryOperator factor) {
    double product = 1;
    for (double element : elements) {
      product *= factor.applyAsDouble(element);
    }
    return product;
  }

  /** Returns the product of the factors, over the elements. */
  public static double product(int[] elements, IntToDoubleFunction factor) {
    double product = 1;
    for (int element : elements) {
      product *= factor.applyAsDouble(element);
    }
    return product;
  }

  /** Returns the product of the factors, over the elements. */
  public static double product(boolean[] elements, BooleanToDoubleFunction factor) {
    double product = 1;
    for (boolean element : elements) {
      product *= factor.applyAsDouble(element);
    }
    return product;
  }

  /** Returns whether the condition always holds, for the indices below {@code n}. */
  public static boolean forAll(int n, IntPredicate condition) {
    return forAll(0, n, condition);
  }

  /** Returns whether the condition always holds, for {@code from <= i < to}. */
  public static boolean forAll(int from, int to, IntPredicate condition) {
    for (int i = from; i < to; i++) {
      if (!condition.test(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition always holds, over the elements. */
  public static <T> boolean forAll(Iterable<T> elements, Predicate<? super T> condition) {
    for (T element : elements) {
      if (!condition.test(element)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition always holds, over the elements. */
  public static <T> boolean forAll(T[] elements, Predicate<? super T> condition) {
    for (T element : elements) {
      if (!condition.test(element)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition always holds, over the elements. */
  public static boolean forAll(double[] elements, DoublePredicate condition) {
    for (double element : elements) {
      if (!condition.test(element)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition always holds, over the elements. */
  public static boolean forAll(int[] elements, IntPredicate condition) {
    for (int element : elements) {
      if (!condition.test(element)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition always holds, over the elements. */
  public static boolean forAll(boolean[] elements, BooleanPredicate condition) {
    for (boolean element : elements) {
      if (!condition.test(element)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the condition holds at least once, for the indices below {@code n}. */
  public static boolean exists(int n, IntPredicate condition) {
    return exists(0, n, condition);
  }

  /** Returns whether the condition holds at least once, for {@code from <= i < to}. */
  public static boolean exists(int from, int to, IntPredicate condition) {
    for (int i = from; i < to; i++) {
      if (condition.test(i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the condition holds at least once, over the elements. */
  public static <T> boolean exists(Iterable<T> elements, Predicate<? super T> condition) {
    for (T element : elements) {
      if (condition.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the condition holds at least once, over the elements. */
  public static <T> boolean exists(T[] elements, Predicate<? super T> condition) {
    for (T element : elements) {
      if (condition.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the condition holds at least once, over the elements. */
  public static boolean exists(double[] elements, DoublePredicate condition) {
    for (double element : elements) {
      if (condition.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the condition holds at least once, over the elements. */
  public static boolean exists(int[] elements, IntPredicate condition) {
    for (int element : elements) {
      if (condition.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the condition holds at least once, over the elements. */
  public static boolean exists(boolean[] elements, BooleanPredicate condition) {
    for (boolean element : elements) {
      if (condition.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how often the condition holds, for the indices below {@code n}. */
  public static int count(int n, IntPredicate condition) {
    return count(0, n, condition);
  }

  /** Returns how often the condition holds, for {@code from <= i < to}. */
  public static int count(int from, int to, IntPredicate condition) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += condition.test(i) ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the condition holds, over the elements. */
  public static <T> int count(Iterable<T> elements, Predicate<? super T> condition) {
    int count = 0;
    for (T element : elements) {
      count += condition.test(element) ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the condition holds, over the elements. */
  public static <T> int count(T[] elements, Predicate<? super T> condition) {
    int count = 0;
    for (T element : elements) {
      count += condition.test(element) ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the condition holds, over the elements. */
  public static int count(double[] elements, DoublePredicate condition) {
    int count = 0;
    for (double element : elements) {
      count += condition.test(element) ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the condition holds, over the elements. */
  public static int count(int[] elements, IntPredicate condition) {
    int count = 0;
    for (int element : elements) {
      count += condition.test(element) ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the condition holds, over the elements. */
  public static int count(boolean[] elements, BooleanPredicate condition) {
    int count = 0;
    for (boolean element : elements) {
      count += condition.test(element) ? 1 : 0;
    }
    return count;
  }

  /** Returns how many of the values are true. */
  public static int count(boolean[] values) {
    return count(values, value -> value);
  }

  /** Returns {@code x * x}. */
  public static double square(double x) {
    return x * x;
  }

  /** Returns the Euclidean length of a vector. */
  public static double norm(double... components) {
    return Math.sqrt(sum(components, Algebra::square));
  }

  /**
   * Returns {@code !premise || conclusion}. Java evaluates both arguments, so guard an index with
   * {@code ||} instead.
   */
  public static boolean implies(boolean premise, boolean conclusion) {
    return !premise || conclusion;
  }

  /**
   * Interpolates linearly between breakpoints. In a model it confines {@code x} to their range;
   * called as Java outside that range, it extends the nearest segment.
   *
   * @param x where to evaluate
   * @param xs at least two breakpoints, strictly rising
   * @param ys the value at each breakpoint
   * @return the interpolated value
   */
  public static double piecewise(double x, double[] xs, double[] ys) {
    if (xs.length != ys.length || xs.length < 2) {
      throw new IllegalArgumentException(
          "piecewise needs as many values as breakpoints, and at least two, but has %d and %d."
              .formatted(ys.length, xs.length));
    }
    int right = 1;
    while (right < xs.length - 1 && x > xs[right]) {
      right++;
    }
    double share = (x - xs[right - 1]) / (xs[right] - xs[right - 1]);
    return ys[right - 1] + share * (ys[right] - ys[right - 1]);
  }

  /** Returns whether at most one member is nonzero: a special ordered set of type 1. */
  public static boolean sos1(double... members) {
    return span(members) <= 1;
  }

  /** Returns whether at most two members, side by side, are nonzero: a set of type 2. */
  public static boolean sos2(double... members) {
    return span(members) <= 2;
  }

  /** Returns the distance from the first nonzero member to the last, both counted. */
  private static int span(double[] members) {
    int first = 0;
    int end = members.length;
    while (first < end && members[first] == 0) {
      first++;
    }
    while (first < end && members[end - 1] == 0) {
      end--;
    }
    return end - first;
  }

  /** Returns the value of a black box that is convex, on the caller's word, and may have kinks. */
  public static double convex(Oracle oracle, double... x) {
    return oracle.evaluate(x.clone(), new double[x.length]);
  }

  /** Returns the value of a black box that is differentiable. */
  public static double smooth(Oracle oracle, double... x) {
    return oracle.evaluate(x.clone(), new double[x.length]);
  }
}
