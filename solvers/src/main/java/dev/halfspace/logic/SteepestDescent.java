package dev.halfspace.logic;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import dev.halfspace.nlp.NlpStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Discrete steepest descent (Ovalle et al., "Logic-Based Discrete-Steepest Descent: A Solution
 * Method for Process Synthesis Generalized Disjunctive Programs"): moves the ordered choices to
 * their best neighbour, and on in that direction while it pays. It proves nothing.
 */
public final class SteepestDescent {
  /** Up to here all diagonal neighbours are tried; 3 to this power of them. */
  private static final int MOST_FOR_ALL_DIAGONALS = 4;

  private static final int MOST_FOR_PAIRS = 12;

  private final Task task;
  private final Strategy inner;
  private final Program program;
  private final List<OrderedChoice> choices;
  private final Propagation propagation;
  private final NlpSolver solver;
  private final Map<List<Double>, Double> values = new HashMap<>();

  private SteepestDescent(Task task, Strategy inner) {
    this.task = task;
    this.inner = inner;
    program = task.program();
    choices = OrderedChoice.in(program);
    propagation = Propagation.of(program, task.get(Option.FEAS_TOL));
    solver = NlpSolver.of(program, task.options());
  }

  /**
   * Returns the method, which leaves to {@code inner} the integers that the choices do not decide.
   */
  public static Strategy over(Strategy inner) {
    return task -> new SteepestDescent(task.heuristic(), inner).run();
  }

  private void run() {
    List<Double> centre = positionsAt(program.startPoint());
    if (valueOf(centre) == Double.POSITIVE_INFINITY) {
      solveInner(program, true);
      if (task.incumbent().isEmpty()) {
        task.explain("Steepest descent found no feasible point to start from.");
        return;
      }
      centre = positionsAt(task.incumbent().get());
    }
    while (!task.isDone()) {
      task.count(Counter.ITERATIONS);
      int[] direction = steepest(centre, axes());
      direction = direction == null ? steepest(centre, diagonals()) : direction;
      if (direction == null) {
        break;
      }
      do {
        centre = moved(centre, direction);
      } while (improves(moved(centre, direction), centre));
    }
    task.explain(
        task.isDone() ? "" : "No neighbouring choice is better; steepest descent seeks no proof.");
  }

  private int @Nullable [] steepest(List<Double> centre, List<int[]> directions) {
    int[] best = null;
    for (int[] direction : directions) {
      if (improves(moved(centre, direction), best == null ? centre : moved(centre, best))) {
        best = direction;
      }
    }
    return best;
  }

  private boolean improves(List<Double> candidate, List<Double> rival) {
    double margin = task.get(Option.ABS_GAP);
    return !task.budget().expired() && valueOf(candidate) < valueOf(rival) - margin;
  }

  /** A direction lists the choices that it moves: {@code k + 1} up, and its negative down. */
  private List<int[]> axes() {
    List<int[]> directions = new ArrayList<>();
    for (int k = 1; k <= choices.size(); k++) {
      directions.add(new int[] {k});
      directions.add(new int[] {-k});
    }
    return directions;
  }

  private List<int[]> diagonals() {
    int size = choices.size();
    int mostMoved = size <= MOST_FOR_ALL_DIAGONALS ? size : size <= MOST_FOR_PAIRS ? 2 : 0;
    List<int[]> directions = new ArrayList<>(List.of(new int[0]));
    for (int k = 1; k <= size; k++) {
      for (int[] shorter : List.copyOf(directions)) {
        for (int sign = -1; sign <= 1 && shorter.length < mostMoved; sign += 2) {
          int[] longer = Arrays.copyOf(shorter, shorter.length + 1);
          longer[shorter.length] = sign * k;
          directions.add(longer);
        }
      }
    }
    return directions;
  }

  private static List<Double> moved(List<Double> positions, int[] direction) {
    List<Double> moved = new ArrayList<>(positions);
    for (int step : direction) {
      moved.set(Math.abs(step) - 1, moved.get(Math.abs(step) - 1) + Integer.signum(step));
    }
    return moved;
  }

  private List<Double> positionsAt(double[] x) {
    return choices.stream().map(choice -> choice.positionAt(x)).toList();
  }

  private double valueOf(List<Double> positions) {
    return values.computeIfAbsent(positions, this::solve);
  }

  private double solve(List<Double> positions) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    boolean allowed = true;
    for (int k = 0; k < choices.size(); k++) {
      allowed &= choices.get(k).fix(positions.get(k), lower, upper);
    }
    double[] low = lower.clone();
    double[] high = upper.clone();
    if (!allowed || !propagation.tighten(low, high)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean decided = program.indicators().isEmpty();
    for (int j : program.integerColumns()) {
      lower[j] = low[j];
      upper[j] = high[j];
      decided &= low[j] == high[j];
    }
    double[] start = task.incumbent().orElseGet(program::startPoint);
    Draft fixed = program.draft();
    for (int j = 0; j < start.length; j++) {
      start[j] = Math.max(low[j], Math.min(high[j], start[j]));
      fixed.columns().set(j, program.column(j).withBounds(lower[j], upper[j]).withStart(start[j]));
    }
    if (!decided) {
      return solveInner(fixed.build(), false);
    }
    double began = task.budget().elapsed();
    NlpResult result = solver.solve(lower, upper, start, task.budget());
    task.spend("NLPs", began);
    task.count(Counter.NLP_SOLVES);
    boolean feasible =
        result.status() == NlpStatus.OPTIMAL
            ? task.offer(result.x(), result.rowDuals())
            : task.offer(result.x());
    return feasible ? result.objective() : Double.POSITIVE_INFINITY;
  }

  private double solveInner(Program part, boolean anyPoint) {
    Task subtask = task.subtask(part);
    inner.run(
        subtask.with(task.budget().until(() -> anyPoint && Double.isFinite(subtask.upperBound()))));
    task.ledger()
        .tally()
        .count(Counter.NLP_SOLVES, subtask.ledger().tally().get(Counter.NLP_SOLVES));
    boolean feasible =
        subtask.ledger().incumbent().filter(best -> task.offer(best.point())).isPresent();
    return feasible ? subtask.upperBound() : Double.POSITIVE_INFINITY;
  }
}
