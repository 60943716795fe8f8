package dev.halfspace.nlp;

import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import org.jspecify.annotations.Nullable;

/** Presolves each solve, tries it until its status is settled, and maps the answer back. */
final class PresolvingSolver implements NlpSolver {
  private final Program program;
  private final Functions functions;
  private final DefinedStart definedStart;
  private final double tolerance;

  /** The iterations of the solve under way, over all its attempts. */
  private int iterations;

  private int iterationLimit = Integer.MAX_VALUE;

  PresolvingSolver(Program program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
    functions = new Functions(program);
    definedStart = new DefinedStart(program, tolerance);
  }

  @Override
  public void limitIterations(int most) {
    iterationLimit = most;
  }

  @Override
  public NlpResult solve(double[] lower, double[] upper, double[] start, Budget budget) {
    return optimise(lower, upper, start, null, budget);
  }

  @Override
  public NlpResult solve(double[] lower, double[] upper, NlpResult warm, Budget budget) {
    return optimise(lower, upper, warm.x(), warm.isOptimal() ? warm : null, budget);
  }

  @Override
  public NlpResult leastViolation(double[] lower, double[] upper, double[] start, Budget budget) {
    iterations = 0;
    return isEmpty(lower, upper) ? emptyBox(lower) : relax(lower, upper, start, budget);
  }

  private NlpResult optimise(
      double[] lower, double[] upper, double[] start, @Nullable NlpResult warm, Budget budget) {
    iterations = 0;
    if (isEmpty(lower, upper)) {
      return emptyBox(lower);
    }
    Reduction reduction = new Reduction(functions, lower, upper, Elastic.NONE, 0.5 * tolerance);
    if (!reduction.contradicted) {
      return settle(reduction, Elastic.NONE, start, warm, budget);
    }
    NlpResult least = relax(lower, upper, start, budget);
    if (least.violation() > tolerance) {
      return least.with(NlpStatus.INFEASIBLE, iterations);
    }
    // The contradiction is within the tolerance: widen the rows to take in that point.
    NlpResult result =
        new PresolvingSolver(Rewrites.widened(program, functions, least.x()), tolerance)
            .settleUnreduced(lower, upper, least.x(), budget);
    return checked(
        result.status(), result.x(), result.objective(), result.rowDuals(), result.boundDuals());
  }

  private NlpResult settleUnreduced(double[] lower, double[] upper, double[] start, Budget budget) {
    return settle(
        new Reduction(functions, lower, upper, Elastic.ALL, 0), Elastic.NONE, start, null, budget);
  }

  private NlpResult relax(double[] lower, double[] upper, double[] start, Budget budget) {
    Reduction reduction =
        new Reduction(functions, lower, upper, Elastic.NONLINEAR, 0.5 * tolerance);
    if (!reduction.contradicted) {
      NlpResult result = attempt(reduction, Elastic.NONLINEAR, Manner.WARM, start, null, budget);
      if (result.isOptimal()) {
        return result;
      }
    }
    reduction = new Reduction(functions, lower, upper, Elastic.ALL, 0.5 * tolerance);
    return settle(reduction, Elastic.ALL, start, null, budget);
  }

  private NlpResult settle(
      Reduction reduction,
      Elastic elastic,
      double[] start,
      @Nullable NlpResult warm,
      Budget budget) {
    NlpResult best =
        attempt(reduction, elastic, warm == null ? Manner.QUICK : Manner.WARM, start, warm, budget);
    for (Manner manner : Manner.values()) {
      boolean tried =
          (manner == Manner.PENALISED && (elastic != Elastic.NONE || Tune.RHO == 0))
              || manner == Manner.WARM
              || (manner == Manner.QUICK && warm == null);
      if (!tried && !isSettled(best) && !budget.expired() && iterations < iterationLimit) {
        NlpResult next =
            attempt(
                reduction,
                elastic,
                manner,
                manner == Manner.PENALISED && Tune.CONT > 0 && best.violation() < Tune.CONT
                    ? best.x()
                    : start,
                null,
                budget);
        best = isSettled(next) || isBetter(next, best) ? next : best;
      }
    }
    return best.with(
        !isSettled(best) && budget.expired() ? NlpStatus.LIMIT : best.status(), iterations);
  }

  private static boolean isSettled(NlpResult result) {
    return result.status() != NlpStatus.FAILED && result.status() != NlpStatus.LIMIT;
  }

  private boolean isBetter(NlpResult a, NlpResult b) {
    boolean bothFeasible = Math.max(a.violation(), b.violation()) <= tolerance;
    return bothFeasible ? a.objective() < b.objective() : a.violation() < b.violation();
  }

  private NlpResult attempt(
      Reduction reduction,
      Elastic elastic,
      Manner manner,
      double[] start,
      @Nullable NlpResult warm,
      Budget budget) {
    double[] point = new double[start.length];
    for (int j = 0; j < point.length; j++) {
      double value = Double.isFinite(start[j]) ? start[j] : 0;
      point[j] = Math.max(reduction.lower[j], Math.min(reduction.upper[j], value));
    }
    ReducedNlp nlp = new ReducedNlp(reduction, elastic, point);
    if (Tune.LOG)
      System.out.println(manner + " " + elastic + " n=" + nlp.columns + " m=" + nlp.rows);
    double[] x =
        definedStart.find(
            nlp,
            point,
            warm != null ? Tune.WPUSH : manner.adaptive ? Tune.PUSH : manner.push,
            budget);
    Outcome outcome;
    if (x == null) {
      outcome = new Outcome(NlpStatus.FAILED, nlp.select(point), new double[nlp.rows], false, 0);
    } else if (nlp.columns == 0) {
      outcome = withoutColumns(nlp);
    } else {
      outcome =
          new Phases(
                  nlp,
                  manner,
                  tolerance,
                  Math.min(manner.iterationLimit, iterationLimit - iterations),
                  budget)
              .solve(x, warm);
    }
    iterations += outcome.iterations();
    return restore(nlp, outcome);
  }

  private static Outcome withoutColumns(ReducedNlp nlp) {
    double[] duals = new double[nlp.rows + 1];
    nlp.values(new double[0], duals);
    for (int r = 0; r < nlp.rows; r++) {
      duals[r] = duals[r] > nlp.rowUpper(r) ? 1 : duals[r] < nlp.rowLower(r) ? -1 : 0;
    }
    return new Outcome(NlpStatus.OPTIMAL, new double[0], duals, nlp.elastic != Elastic.NONE, 0);
  }

  private NlpResult restore(ReducedNlp nlp, Outcome outcome) {
    double[] x = nlp.expand(outcome.x()).clone();
    double[] rest = functions.restValues;
    functions.rests.values(x, rest);
    double violation = functions.violation(x, rest);
    boolean feasibility = outcome.feasibility();
    double[] rowDuals = new double[functions.rows];
    double weighted = 0;
    for (int r = 0; r < nlp.rows; r++) {
      int i = nlp.rowOf[r];
      rowDuals[i] = outcome.rowDuals()[r] * nlp.scale[r] / (feasibility ? 1 : nlp.scale[nlp.rows]);
      double value = feasibility ? nlp.scale[r] * functions.value(i, x, rest) : 0;
      weighted += Math.max(0, Math.max(nlp.rowLower(r) - value, value - nlp.rowUpper(r)));
    }
    NlpStatus status = outcome.status();
    boolean feasible = violation <= tolerance;
    if (nlp.elastic == Elastic.NONE
        && status == (feasible ? NlpStatus.INFEASIBLE : NlpStatus.OPTIMAL)) {
      status = NlpStatus.FAILED;
    }
    boolean reportsViolation = nlp.elastic != Elastic.NONE || status == NlpStatus.INFEASIBLE;
    double objective = reportsViolation ? weighted : functions.value(functions.rows, x, rest);
    Duals duals = new Duals(nlp.reduction, x, rowDuals, feasibility ? 0 : 1);
    return new NlpResult(status, x, objective, duals.rows, duals.bounds, violation, iterations);
  }

  /** Returns the answer to a rewritten program, judged against this one. */
  private NlpResult checked(
      NlpStatus status, double[] x, double objective, double[] rowDuals, double[] boundDuals) {
    functions.rests.values(x, functions.restValues);
    double violation = functions.violation(x, functions.restValues);
    boolean wrong = status == (violation <= tolerance ? NlpStatus.INFEASIBLE : NlpStatus.OPTIMAL);
    return new NlpResult(
        wrong ? NlpStatus.FAILED : status,
        x,
        objective,
        rowDuals,
        boundDuals,
        violation,
        iterations);
  }

  private static boolean isEmpty(double[] lower, double[] upper) {
    for (int j = 0; j < lower.length; j++) {
      if (!Reduction.isClose(lower[j], upper[j]) && lower[j] > upper[j]) {
        return true;
      }
    }
    return false;
  }

  private NlpResult emptyBox(double[] lower) {
    double[] x = new double[lower.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = Double.isFinite(lower[j]) ? lower[j] : 0;
    }
    double endless = Double.POSITIVE_INFINITY;
    return new NlpResult(
        NlpStatus.INFEASIBLE,
        x,
        endless,
        new double[functions.rows],
        new double[x.length],
        endless,
        0);
  }
}
