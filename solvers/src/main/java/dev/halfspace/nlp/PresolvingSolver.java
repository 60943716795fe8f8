package dev.halfspace.nlp;

import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import org.jspecify.annotations.Nullable;

/** Presolves each solve, and tries it in ever more careful ways until its status is settled. */
final class PresolvingSolver implements NlpSolver {
  /** The share of the tolerance by which presolve may leave a row violated. */
  private static final double PRESOLVE_SLACK = 0.5;

  private final Program program;
  private final double tolerance;
  private final Attempt.Engine engine;
  private final @Nullable Smoothing smoothing;
  private final Functions functions;
  private final DefinedStart definedStart;
  private final Postsolve postsolve;
  private int iterationLimit = Integer.MAX_VALUE;

  /** The iterations of the solve under way, over all its attempts. */
  private int iterations;

  private record Request(
      double[] lower, double[] upper, double[] start, @Nullable NlpResult warm, Budget budget) {}

  PresolvingSolver(
      Program program, double tolerance, Attempt.Engine engine, @Nullable Smoothing smoothing) {
    this.program = program;
    this.tolerance = tolerance;
    this.engine = engine;
    this.smoothing = smoothing;
    functions = new Functions(program);
    definedStart = new DefinedStart(program, tolerance);
    postsolve = new Postsolve(functions, tolerance);
  }

  @Override
  public void limitIterations(int most) {
    iterationLimit = most;
  }

  @Override
  public NlpResult solve(double[] lower, double[] upper, double[] start, Budget budget) {
    return answer(new Request(lower, upper, start, null, budget), true);
  }

  @Override
  public NlpResult solve(double[] lower, double[] upper, NlpResult warm, Budget budget) {
    return answer(
        new Request(lower, upper, warm.x(), warm.isOptimal() ? warm : null, budget), true);
  }

  @Override
  public NlpResult leastViolation(double[] lower, double[] upper, double[] start, Budget budget) {
    return answer(new Request(lower, upper, start, null, budget), false);
  }

  private NlpResult answer(Request request, boolean optimise) {
    iterations = 0;
    for (int j = 0; j < request.lower().length; j++) {
      double low = request.lower()[j];
      if (low > request.upper()[j] && !Reduction.isClose(low, request.upper()[j])) {
        return postsolve.ofEmptyBox(request.lower());
      }
    }
    NlpResult result = optimise ? optimise(request) : relax(request);
    boolean late = !result.isSettled() && request.budget().expired();
    return result.with(late ? NlpStatus.LIMIT : result.status(), iterations);
  }

  private NlpResult optimise(Request request) {
    Reduction reduction = reduce(request, Elastic.NONE);
    if (!reduction.contradicted) {
      return settle(reduction, Elastic.NONE, request);
    }
    NlpResult least = relax(request);
    if (least.violation() > tolerance) {
      boolean cutShort = !least.isSettled() && request.budget().expired();
      return least.with(cutShort ? NlpStatus.LIMIT : NlpStatus.INFEASIBLE, 0);
    }
    // The contradiction is within the tolerance: widen the rows to take in that point.
    Program widened = Rewrites.widened(program, functions, least.x());
    PresolvingSolver other = new PresolvingSolver(widened, tolerance, engine, null);
    NlpResult result = other.settle(other.reduce(request, Elastic.ALL), Elastic.NONE, request);
    iterations += other.iterations;
    result = postsolve.of(result);
    return result.isOptimal() ? result : postsolve.of(least.with(NlpStatus.FAILED, 0));
  }

  private NlpResult relax(Request request) {
    Reduction reduction = reduce(request, Elastic.NONLINEAR);
    if (!reduction.contradicted) {
      NlpResult result = attempt(reduction, Elastic.NONLINEAR, Manner.WARM, request);
      if (result.isOptimal()) {
        return result;
      }
    }
    return settle(reduce(request, Elastic.ALL), Elastic.ALL, request);
  }

  private Reduction reduce(Request request, Elastic elastic) {
    return new Reduction(
        functions, request.lower(), request.upper(), elastic, PRESOLVE_SLACK * tolerance);
  }

  private NlpResult settle(Reduction reduction, Elastic elastic, Request request) {
    boolean warm = request.warm() != null && elastic == Elastic.NONE;
    NlpResult best = attempt(reduction, elastic, warm ? Manner.WARM : Manner.QUICK, request);
    if (warm && isOpen(best, request)) {
      best = better(best, attempt(reduction, elastic, Manner.QUICK, request));
    }
    if (smoothing != null && elastic == Elastic.NONE && isOpen(best, request)) {
      NlpResult smoothed =
          smoothing.solve(request.lower(), request.upper(), request.start(), request.budget());
      if (smoothed != null) {
        iterations += smoothed.iterations();
        best = better(best, postsolve.of(smoothed));
      }
    }
    return isOpen(best, request)
        ? better(best, attempt(reduction, elastic, Manner.CAREFUL, request))
        : best;
  }

  private boolean isOpen(NlpResult best, Request request) {
    return !best.isSettled() && iterations < iterationLimit && !request.budget().expired();
  }

  private NlpResult better(NlpResult unsettled, NlpResult next) {
    if (unsettled.violation() > tolerance) {
      return next.isSettled() || next.violation() < unsettled.violation() ? next : unsettled;
    }
    boolean improves = next.isSettled() || next.objective() < unsettled.objective();
    return next.violation() <= tolerance && improves ? next : unsettled;
  }

  private NlpResult attempt(Reduction reduction, Elastic elastic, Manner manner, Request request) {
    double[] point = new double[functions.columns];
    for (int j = 0; j < point.length; j++) {
      double value = Double.isFinite(request.start()[j]) ? request.start()[j] : 0;
      point[j] = Math.max(reduction.lower[j], Math.min(reduction.upper[j], value));
    }
    ReducedNlp nlp = new ReducedNlp(reduction, elastic, point);
    double[] x = definedStart.find(nlp, point, manner.push, request.budget());
    Outcome outcome;
    if (x == null) {
      outcome = new Outcome(NlpStatus.FAILED, nlp.select(point), new double[nlp.rows], false, 0);
    } else if (nlp.columns == 0) {
      outcome = withoutColumns(nlp);
    } else {
      NlpResult warm = manner == Manner.WARM ? request.warm() : null;
      int limit = Math.min(manner.iterationLimit, iterationLimit - iterations);
      outcome = engine.solve(new Attempt(nlp, manner, x, warm, tolerance, limit, request.budget()));
    }
    iterations += outcome.iterations();
    return postsolve.of(nlp, outcome);
  }

  private static Outcome withoutColumns(ReducedNlp nlp) {
    boolean feasibility = nlp.elastic != Elastic.NONE;
    double[] values = new double[nlp.rows + 1];
    double[] duals = new double[nlp.rows];
    nlp.values(new double[0], values);
    for (int r = 0; feasibility && r < nlp.rows; r++) {
      duals[r] = values[r] > nlp.rowUpper(r) ? 1 : values[r] < nlp.rowLower(r) ? -1 : 0;
    }
    return new Outcome(NlpStatus.OPTIMAL, new double[0], duals, feasibility, 0);
  }
}
