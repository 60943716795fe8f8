package dev.halfspace.graph;

import dev.halfspace.dsl.Oracle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A user's oracle, as the graph calls it: by one thread at a time, never at a point whose answer is
 * remembered, and with each answer checked. All uses of one oracle in a program share one box.
 */
public final class BlackBox {
  /** How far, relative to the numbers involved, a value may lie below a cut through rounding. */
  private static final double CUT_TOLERANCE = 1e-6;

  // Each call is compared with the remembered ones, so these two limit its cost.
  private static final int MOST_ANSWERS = 1024;
  private static final int MOST_COORDINATES = 100_000;

  private static final int SHOWN_COORDINATES = 8;

  private final Oracle oracle;
  private final boolean convex;
  private final Source source;

  /** The latest first; guarded by the oracle. */
  private final ArrayDeque<Answer> answers = new ArrayDeque<>();

  private static final class Answer {
    final double[] x;
    final double[] gradient;
    double value;

    Answer(double[] x) {
      this.x = x;
      gradient = new double[x.length];
    }
  }

  /** Wraps an oracle that is either convex, on the user's word, or differentiable. */
  public BlackBox(Oracle oracle, boolean convex, Source source) {
    this.oracle = oracle;
    this.convex = convex;
    this.source = source;
  }

  Oracle oracle() {
    return oracle;
  }

  public boolean isConvex() {
    return convex;
  }

  public Source source() {
    return source;
  }

  /**
   * Returns the value at {@code x}, and overwrites {@code gradient}. Where an argument is itself
   * undefined they are NaN, and the oracle is not asked.
   *
   * @throws OracleException if the oracle fails
   */
  public double evaluate(double[] x, double[] gradient) {
    double[] point = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      if (!Double.isFinite(x[k])) {
        Arrays.fill(gradient, Double.NaN);
        return Double.NaN;
      }
      point[k] = x[k] + 0.0; // Minus zero is the same point as zero.
    }
    synchronized (oracle) {
      Answer answer = recall(point);
      if (answer == null) {
        answer = ask(point);
        remember(answer);
      }
      System.arraycopy(answer.gradient, 0, gradient, 0, x.length);
      return answer.value;
    }
  }

  private @Nullable Answer recall(double[] x) {
    for (Answer answer : answers) {
      if (Arrays.equals(answer.x, x)) {
        return answer;
      }
    }
    return null;
  }

  private Answer ask(double[] x) {
    Answer answer = new Answer(x);
    double[] gradient = new double[x.length];
    try {
      answer.value = oracle.evaluate(x.clone(), gradient);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw failure("threw " + e + " at " + show(x), e);
    }
    if (!Double.isFinite(answer.value)) {
      throw failure("returned " + answer.value + " at " + show(x), null);
    }
    for (int k = 0; k < x.length; k++) {
      if (Double.isNaN(gradient[k])) {
        throw failure("returned NaN in gradient[" + k + "] at " + show(x), null);
      }
      answer.gradient[k] = gradient[k];
    }
    return answer;
  }

  private void remember(Answer answer) {
    if (convex) {
      for (Answer earlier : answers) {
        if (earlier.x.length == answer.x.length) {
          requireAbove(answer, earlier);
          requireAbove(earlier, answer);
        }
      }
    }
    if (answers.size() >= Math.min(MOST_ANSWERS, MOST_COORDINATES / (answer.x.length + 1))) {
      answers.pollLast();
    }
    answers.addFirst(answer);
  }

  private void requireAbove(Answer answer, Answer cut) {
    double predicted = cut.value;
    double scale = 1 + Math.abs(cut.value) + Math.abs(answer.value);
    for (int k = 0; k < cut.x.length; k++) {
      double rise = cut.gradient[k] * (answer.x[k] - cut.x[k]);
      predicted += rise;
      scale += Math.abs(rise);
    }
    if (predicted - answer.value > CUT_TOLERANCE * scale) {
      throw new OracleException(
          source.prefix()
              + "the convex oracle contradicts its own cuts: its value at "
              + show(answer.x)
              + " is "
              + answer.value
              + ", but its value and gradient at "
              + show(cut.x)
              + " imply at least "
              + predicted
              + ". Either the gradient is wrong, or the function is not convex: then use smooth(...)",
          true,
          null);
    }
  }

  private OracleException failure(String what, @Nullable Throwable cause) {
    return new OracleException(source.prefix() + "the oracle " + what, false, cause);
  }

  private static String show(double[] x) {
    StringJoiner text = new StringJoiner(", ", "(", x.length > SHOWN_COORDINATES ? ", ...)" : ")");
    for (int k = 0; k < Math.min(x.length, SHOWN_COORDINATES); k++) {
      text.add(Double.toString(x[k]));
    }
    return text.toString();
  }
}
