package dev.halfspace.local;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import java.util.Random;

/**
 * Seeks good points of any lowered program, and raises no bound. Each round solves the relaxation
 * from a new start; with integers it then dives, runs the penalty form of outer approximation, and
 * tries exchanges at the best point. It ends by itself, and works harder while it has no point.
 *
 * @param patience how many rounds in a row may bring nothing, once there is a point
 * @param work the work after which no new step begins, once there is a point
 * @param desperation how many times that patience and work it allows while there is none
 */
public record LocalSearch(int patience, double work, int desperation) implements Strategy {
  /** Stops soon after its first point: for a search that goes on by other means. */
  public static final LocalSearch QUICK = new LocalSearch(1, 2e5, 30);

  public static final LocalSearch THOROUGH = new LocalSearch(4, 4e6, 10);

  /** A round without integers is one NLP, so it gets this many times the patience. */
  private static final int CONTINUOUS_ROUNDS = 4;

  private static final int IDLE_MASTERS = 3;

  @Override
  public void run(Task task) {
    Trials trials = new Trials(task);
    task.offer(task.program().startPoint());
    NlpResult relaxed = trials.first();
    if (relaxed.status() == NlpStatus.UNBOUNDED && trials.integers.length == 0) {
      task.explain("The objective seems to be unbounded: the iterates ran off.");
      return;
    }
    Random random = new Random(task.get(Option.SEED));
    if (trials.integers.length > 0) {
      searchIntegers(trials, relaxed, random);
    } else if (!relaxed.isOptimal()
        || (goesOn(trials) && !Convexity.of(task.program(), false).isConvex())) {
      multistart(trials, relaxed, random);
    }
    task.explain(
        trials.hasPoint()
            ? "The local search found this point, and seeks no proof."
            : "The local search found no feasible point, which does not prove that there is none.");
  }

  private void multistart(Trials trials, NlpResult first, Random random) {
    RandomStarts starts = new RandomStarts(trials.program, random);
    for (int idle = 0;
        idle < CONTINUOUS_ROUNDS * allowed(trials, patience) && goesOn(trials);
        idle++) {
      double before = trials.task.cutoff();
      trials.relaxedFrom(starts.next(trials.task.incumbent().orElse(first.x())));
      idle = trials.task.upperBound() < before ? -1 : idle;
    }
  }

  private void searchIntegers(Trials trials, NlpResult first, Random random) {
    RandomStarts starts = new RandomStarts(trials.program, random);
    Dive dive = new Dive(trials, random);
    PenaltyOa penaltyOa = new PenaltyOa(trials);
    Exchanges exchanges = new Exchanges(trials, random);
    Dive.Rule[] rules = Dive.Rule.values();
    NlpResult relaxed = first;
    for (int round = 0, idle = 0;
        idle < allowed(trials, patience) && (round == 0 || goesOn(trials));
        round++) {
      double before = trials.task.cutoff();
      if (round > 0) {
        relaxed = trials.relaxedFrom(starts.next(trials.task.incumbent().orElse(first.x())));
      }
      if (trials.isFeasible(relaxed)) {
        dive.from(relaxed, rules[round % rules.length]);
      }
      if (goesOn(trials)) {
        penaltyOa.from(relaxed, round % 2 == 1, IDLE_MASTERS);
      }
      exchanges.run(work / 2);
      idle = trials.task.upperBound() < before ? 0 : idle + 1;
    }
  }

  private boolean goesOn(Trials trials) {
    return !trials.task.isDone() && trials.work() < allowed(trials, work);
  }

  private double allowed(Trials trials, double amount) {
    return trials.hasPoint() ? amount : desperation * amount;
  }
}
