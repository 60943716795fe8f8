package dev.halfspace;

import dev.halfspace.problem.Variable;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What a solve found, and why it ended. */
@SuppressWarnings("serial") // The lists are the JDK's immutable ones.
public final class Result implements Serializable {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final Stop stop;
  private final String message;
  private final double bound;
  private final List<Solution> solutions;
  private final Rows rows;
  private final Map<String, Integer> terms;
  private final Statistics statistics;

  Result(
      Status status,
      Stop stop,
      String message,
      double bound,
      List<Solution> solutions,
      Rows rows,
      Map<String, Integer> terms,
      Statistics statistics) {
    this.status = status;
    this.stop = stop;
    this.message = message;
    this.bound = bound;
    this.solutions = List.copyOf(solutions);
    this.rows = rows;
    this.terms = Collections.unmodifiableMap(terms);
    this.statistics = statistics;
  }

  /** Returns what the solve established. */
  public Status status() {
    return status;
  }

  /** Returns why the solve ended. */
  public Stop stop() {
    return stop;
  }

  /** Returns why the solve ended as it did, in a sentence for a user. */
  public String message() {
    return message;
  }

  /** Returns whether there is a checked point. */
  public boolean hasSolution() {
    return !solutions.isEmpty();
  }

  /** Returns the best point's objective, or NaN when there is none. */
  public double objective() {
    return hasSolution() ? solution().objective() : Double.NaN;
  }

  /** Returns the proven bound on the objective, or NaN when there is none. */
  public double bound() {
    return bound;
  }

  /** Returns the distance to the bound as a share of the objective; NaN when either is missing. */
  public double gap() {
    return new Progress(0, objective(), bound).gap();
  }

  /**
   * Returns the best point.
   *
   * @throws IllegalStateException if there is none
   */
  public Solution solution() {
    requireSolution();
    return solutions.get(0);
  }

  /** Returns the best points met on the way, best first, no two with the same integers. */
  public List<Solution> solutions() {
    return solutions;
  }

  /** Returns a variable's value at the best point; see {@link Solution#value(String)}. */
  public double value(String variable) {
    return solution().value(variable);
  }

  /** Returns the value of a builder's variable at the best point. */
  public double value(Variable variable) {
    return solution().value(variable);
  }

  /**
   * Returns the rows at the best point, in the problem's order; none without a point. The first
   * call may solve one NLP for the duals.
   */
  public List<RowValue> rows() {
    return rows.all();
  }

  /**
   * Returns a row at the best point.
   *
   * @throws IllegalArgumentException if there is no such row
   * @throws IllegalStateException if there is no point
   */
  public RowValue row(String name) {
    requireSolution();
    return rows.named(name);
  }

  /**
   * Returns {@link #term} of each disjunction by name, in the problem's order; none without a
   * point.
   */
  public Map<String, Integer> terms() {
    return terms;
  }

  /**
   * Returns which term of a disjunction holds at the best point, counted from 0: the first operand
   * of {@code ||} that holds, or the branch that {@code ?:} takes. An operand that data alone
   * decides is not counted.
   *
   * @throws IllegalArgumentException if there is no such disjunction
   * @throws IllegalStateException if there is no point
   */
  public int term(String disjunction) {
    requireSolution();
    Integer term = terms.get(disjunction);
    if (term == null) {
      throw new IllegalArgumentException(
          "There is no disjunction '"
              + disjunction
              + "'."
              + Spelling.hint(disjunction, List.copyOf(terms.keySet())));
    }
    return term;
  }

  /** Returns the work that the solve took. */
  public Statistics statistics() {
    return statistics;
  }

  private void requireSolution() {
    if (!hasSolution()) {
      throw new IllegalStateException(
          "There is no point: the status is " + status + ". " + message);
    }
  }

  /** Returns the status, the objective and the message. */
  @Override
  public String toString() {
    return status + (hasSolution() ? " " + objective() : "") + ": " + message;
  }
}
