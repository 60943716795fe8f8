package dev.halfspace.qubo.method;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.qubo.encoding.Contradiction;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gambella and Simonetto, "Multi-block ADMM heuristics for mixed-binary optimization on classical
 * and quantum computers". A sampler chooses the integers x, and an NLP their relaxed copy z with
 * the continuous variables; multipliers drive x - z - y to zero, where the third block y costs
 * {@code beta/2 |y|²}. In place of a merit function, the NLP completes each new x to a point to
 * check.
 */
public final class Admm {
  private static final int DEFAULT_ITERATIONS = 100;
  private static final double RHO_GROWTH = 1.1;
  private static final double LARGEST_RHO = 1e12;

  /** The blocks agree within this. An interior point stays about as far from a flat bound. */
  private static final double AGREEMENT = 1e-3;

  /** How many of an iteration's best samples are completed. */
  private static final int COMPLETIONS = 4;

  /** The first rho, as a share of the relaxation's objective for each integer. */
  private static final double FIRST_RHO = 0.1;

  private final Task task;
  private final Program program;
  private final int[] integers;
  private final double[] lower;
  private final double[] upper;
  private final NlpSolver whole;
  private final Set<List<Double>> completed = new HashSet<>();

  private Admm(Task task) {
    this.task = task;
    program = task.program();
    integers = program.integerColumns();
    lower = program.lowerBounds();
    upper = program.upperBounds();
    whole = NlpSolver.of(program, task.options());
  }

  public static void run(Task task) {
    task.explain("ADMM is a heuristic, and proves nothing.");
    try {
      new Admm(task).iterate();
    } catch (Contradiction e) {
      task.explain(e.getMessage() + " Nothing was sampled.");
    }
  }

  private void iterate() {
    if (!Propagation.of(program, task.get(Option.FEAS_TOL)).tighten(lower, upper)) {
      task.explain("The rows contradict the variables' bounds. Nothing was sampled.");
      return;
    }
    Blocks blocks = new Blocks(program, lower, upper);
    NlpSolver continuous = NlpSolver.of(blocks.continuous(), task.options());
    NlpResult relaxation = counted(whole.solve(lower, upper, program.startPoint(), task.budget()));
    double[] point = relaxation.x();
    double[] z = integersOf(point);
    double[] y = new double[z.length];
    double[] lambda = new double[z.length];
    double[] targets = new double[z.length];
    double rho = task.get(Option.ADMM_RHO) > 0 ? task.get(Option.ADMM_RHO) : firstRho(relaxation);
    double beta = task.get(Option.ADMM_BETA);
    boolean limited = task.options().isSet(Option.ITERATION_LIMIT);
    for (int round = 0; (limited || round < DEFAULT_ITERATIONS) && !task.isDone(); round++) {
      for (int k = 0; k < z.length; k++) {
        targets[k] = z[k] + y[k] - lambda[k] / rho;
      }
      List<double[]> drawn = sample(blocks.discrete(rho, targets), round);
      if (drawn.isEmpty()) {
        return;
      }
      for (double[] x : drawn) {
        complete(x, point);
      }
      double[] x = drawn.get(0);
      for (int k = 0; k < z.length; k++) {
        targets[k] = x[k] - y[k] + lambda[k] / rho;
      }
      NlpResult block =
          continuous.solve(
              Blocks.withParameters(lower, rho, targets),
              Blocks.withParameters(upper, rho, targets),
              Blocks.withParameters(point, rho, targets),
              task.budget());
      point = Arrays.copyOf(counted(block).x(), point.length);
      double residual = 0;
      for (int k = 0; k < z.length; k++) {
        residual = Math.max(residual, Math.abs(point[integers[k]] - z[k]));
        z[k] = point[integers[k]];
        y[k] = (lambda[k] + rho * (x[k] - z[k])) / (beta + rho);
        lambda[k] += rho * (x[k] - z[k] - y[k]);
        residual = Math.max(residual, Math.abs(x[k] - z[k] - y[k]));
      }
      if (residual <= AGREEMENT) {
        return;
      }
      rho = Math.min(LARGEST_RHO, RHO_GROWTH * rho);
    }
  }

  private double firstRho(NlpResult relaxation) {
    double size = relaxation.isOptimal() ? Math.abs(relaxation.objective()) : 0;
    return FIRST_RHO * Math.max(1, size) / Math.max(1, integers.length);
  }

  /** Returns the integers of the best few samples, best first. */
  private List<double[]> sample(Program discrete, int round) {
    Options options =
        task.options()
            .with(
                Option.SEED,
                (task.get(Option.SEED) * DEFAULT_ITERATIONS + round) & Integer.MAX_VALUE);
    Draw draw = Draw.of(discrete, task.get(Option.SAMPLER), options, task.budget());
    task.count(Counter.ITERATIONS);
    draw.reportSize(task.ledger().tally());
    Set<List<Double>> distinct = new HashSet<>();
    return Stream.concat(
            draw.polished().stream(), draw.samples().states().stream().map(draw::decode))
        .map(this::integersOf)
        .filter(x -> distinct.add(key(x)))
        .limit(COMPLETIONS)
        .toList();
  }

  /** Fixes the integers, solves for the rest, and offers the point. */
  private void complete(double[] x, double[] start) {
    if (!completed.add(key(x))) {
      return;
    }
    double[] low = lower.clone();
    double[] high = upper.clone();
    for (int k = 0; k < x.length; k++) {
      low[integers[k]] = x[k];
      high[integers[k]] = x[k];
    }
    for (Indicator indicator : program.indicators()) {
      if (low[indicator.binary()] == 1) {
        low[indicator.slack()] = 0;
        high[indicator.slack()] = 0;
      }
    }
    task.offer(counted(whole.solve(low, high, start, task.budget())).x());
  }

  private NlpResult counted(NlpResult result) {
    task.count(Counter.NLP_SOLVES);
    if (result.status() == NlpStatus.INFEASIBLE) {
      task.count(Counter.INFEASIBLE_NLPS);
    }
    return result;
  }

  private double[] integersOf(double[] point) {
    return IntStream.of(integers).mapToDouble(j -> point[j]).toArray();
  }

  private static List<Double> key(double[] x) {
    return Arrays.stream(x).boxed().toList();
  }
}
