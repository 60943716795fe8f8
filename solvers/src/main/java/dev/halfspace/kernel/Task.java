package dev.halfspace.kernel;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.reformulate.Lowering;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A lowered minimisation to work on, with its way back to the ledger. Each reformulation gives a
 * new task on the same ledger, with the same objective values.
 */
public final class Task {
  private final Stage stage;
  private final Options options;
  private final Budget budget;
  private final Ledger ledger;

  /** Turns what a method claims into what is proven; null where its claims prove nothing. */
  private final @Nullable DoubleUnaryOperator proof;

  /** A program in a chain of reformulations, and the best point known in its own columns. */
  private static final class Stage {
    final Program program;
    final UnaryOperator<double[]> back;
    final @Nullable Stage parent;
    double value = Double.POSITIVE_INFINITY;
    double @Nullable [] best;
    double @Nullable [] duals;

    Stage(Reformulation step, @Nullable Stage parent) {
      this.program = step.program();
      this.back = step.back();
      this.parent = parent;
    }

    double offer(double[] x, double @Nullable [] rowDuals, Ledger ledger) {
      double[] earlier = back.apply(x);
      double found = parent == null ? ledger.offer(earlier) : parent.offer(earlier, null, ledger);
      synchronized (this) {
        if (found < value) {
          value = found;
          best = x.clone();
          duals = rowDuals;
        }
      }
      return found;
    }
  }

  private Task(
      Stage stage,
      Options options,
      Budget budget,
      Ledger ledger,
      @Nullable DoubleUnaryOperator proof) {
    this.stage = stage;
    this.options = options;
    this.budget = budget;
    this.ledger = ledger;
    this.proof = proof;
  }

  /** Returns the task of solving a ledger's program, which it lowers and turns to minimise. */
  public static Task of(Ledger ledger, Options options, Budget budget) {
    Reformulation lowered = Lowering.lower(ledger.program(), disjunctions(options));
    Reformulation step = new Reformulation(minimising(lowered.program()), lowered.back());
    return new Task(new Stage(step, null), options, budget, ledger, DoubleUnaryOperator.identity());
  }

  /** Returns how a task under these options is lowered. The master of {@code loa} is a hull. */
  public static Disjunctions disjunctions(Options options) {
    Disjunctions asked = options.get(Option.DISJUNCTIONS);
    return asked == Disjunctions.AUTO && options.get(Option.METHOD) == Method.LOA
        ? Disjunctions.HULL
        : asked;
  }

  /** Returns a task with a silent ledger of its own. */
  public static Task of(Program program, Options options, Budget budget) {
    return of(new Ledger(program, options, budget, Ledger.Observer.NOBODY), options, budget);
  }

  private static Program minimising(Program program) {
    Objective objective = program.objective();
    if (!objective.maximize()) {
      return program;
    }
    Draft draft = program.draft();
    draft.setObjective(
        new Objective(
            objective.name(), Nodes.negate(objective.written()), false, objective.source()));
    return draft.build();
  }

  public Program program() {
    return stage.program;
  }

  /** Returns the program as the user wrote it. Offer its points to the {@link #ledger} itself. */
  public Program original() {
    return ledger.program();
  }

  public Options options() {
    return options;
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public Budget budget() {
    return budget;
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Returns the same task on a program that was made from this one's. */
  public Task reformulated(Reformulation step) {
    return new Task(new Stage(step, stage), options, budget, ledger, proof);
  }

  /** Returns the same task on a program that keeps this one's columns in place. */
  public Task extendedTo(Program extended) {
    return reformulated(Reformulation.extending(program(), extended));
  }

  public Task with(Budget newBudget) {
    return new Task(stage, options, newBudget, ledger, proof);
  }

  public Task with(Options newOptions) {
    return new Task(stage, newOptions, budget, ledger, proof);
  }

  /** Returns the same task with its bounds ignored, for a method whose assumptions may not hold. */
  public Task heuristic() {
    return new Task(stage, options, budget, ledger, null);
  }

  /** Returns the same task for a method whose bounds leave out points that {@code whole} adds. */
  public Task withBounds(DoubleUnaryOperator whole) {
    return new Task(stage, options, budget, ledger, proof == null ? null : proof.compose(whole));
  }

  /** Returns whether this task's bounds count. */
  public boolean isProving() {
    return proof != null;
  }

  /** Returns an unrelated task, with a ledger of its own, under the same options and budget. */
  public Task subtask(Program other) {
    return of(other, options, budget);
  }

  /** Hands in a point, and returns whether the user's model accepts it. Integers get rounded. */
  public boolean offer(double[] x) {
    return stage.offer(x, null, ledger) < Double.POSITIVE_INFINITY;
  }

  /** Hands in an NLP's solution with its row duals, and returns whether it is feasible. */
  public boolean offer(double[] x, double[] rowDuals) {
    return stage.offer(x, rowDuals, ledger) < Double.POSITIVE_INFINITY;
  }

  /** Returns the best point offered in these columns. The ledger may know a better one. */
  public Optional<double[]> incumbent() {
    synchronized (stage) {
      return stage.best == null ? Optional.empty() : Optional.of(stage.best.clone());
    }
  }

  /** Returns the duals that came with {@link #incumbent}, if it is the ledger's too. */
  public Optional<double[]> incumbentDuals() {
    synchronized (stage) {
      return Optional.ofNullable(stage.value <= upperBound() ? stage.duals : null);
    }
  }

  /**
   * Records a proof that no point at all is below {@code bound}; infinity proves infeasibility. A
   * search that dropped points for being no better than the cutoff proves at most the cutoff.
   */
  public void raiseBound(double bound) {
    if (proof != null) {
      ledger.raiseBound(proof.applyAsDouble(bound));
    }
  }

  public double upperBound() {
    return ledger.upperBound();
  }

  public double lowerBound() {
    return ledger.lowerBound();
  }

  /** Returns the value that a point has to beat to matter; a bound there closes the gap. */
  public double cutoff() {
    return ledger.cutoff();
  }

  /** Returns whether to stop: the status is proven, or a limit is reached. */
  public boolean isDone() {
    return ledger.isSettled() || budget.expired() || isOutOfIterations();
  }

  public boolean isOutOfIterations() {
    return ledger.tally().get(Counter.ITERATIONS) >= get(Option.ITERATION_LIMIT);
  }

  public void count(Counter counter) {
    ledger.tally().count(counter, 1);
  }

  /** Books the time since {@code start}, a reading of the budget's clock, to a kind of work. */
  public void spend(String phase, double start) {
    ledger.tally().spend(phase, start, budget.elapsed());
  }

  public void log(String text) {
    ledger.log(text);
  }

  /** Says, in a sentence for the user, why the method ends without a proof. */
  public void explain(String why) {
    ledger.explain(why);
  }
}
