package dev.halfspace.cli;

import dev.halfspace.Halfspace;
import dev.halfspace.Listener;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Progress;
import dev.halfspace.Result;
import dev.halfspace.Solution;
import dev.halfspace.Stop;
import dev.halfspace.graph.Program;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and solves on another thread. The time limit and Ctrl-C therefore hold even where nothing
 * looks at the clock: in a reader, in a user's oracle, or deep in native code.
 */
final class Supervisor implements Listener {
  /** How long a solve may take to wind up, before its best point is reported without it. */
  private static final double GRACE_SECONDS = 0.5;

  private static final double GRACE_SECONDS_FOR_DUALS = 0.2;
  private static final long POLL_MILLIS = 50;

  private final long origin = System.nanoTime();
  private final Options options;
  private final Console console;
  private final ProgressTable table;
  private volatile @Nullable Program program;
  private volatile @Nullable Solution best;
  private volatile double bound = Double.NaN;
  private volatile @Nullable Result result;
  private volatile @Nullable Answer answer;
  private volatile @Nullable Throwable failure;

  /** Starts the clock. */
  Supervisor(Options options, Console console) {
    this.options = options;
    this.console = console;
    table = new ProgressTable(console.err);
  }

  /** Duals may take one more NLP. If that is late, the answer goes without its rows. */
  Answer solve(Supplier<Program> reader, boolean withDuals) {
    console.solving = true;
    Thread worker =
        new Thread("halfspace-solve") {
          @Override
          public void run() {
            try {
              work(reader.get(), withDuals);
            } catch (RuntimeException | Error e) {
              failure = e;
            }
          }
        };
    worker.setDaemon(true);
    worker.start();
    await(worker);
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
    Answer last = answer == null ? unfinished() : answer;
    table.finish(new Progress(seconds(), last.objective(), last.bound()));
    return last;
  }

  /** Returns the program, unless time ran out while it was read. */
  @Nullable Program program() {
    return program;
  }

  /** Returns the solver's own result, unless it was late. */
  @Nullable Result result() {
    return result;
  }

  private void work(Program read, boolean withDuals) {
    program = read;
    Options rest =
        options.with(Option.TIME_LIMIT, Math.max(0, options.get(Option.TIME_LIMIT) - seconds()));
    Result found =
        Halfspace.solve(read, rest.withListener(this).withCancellation(console.cancellation));
    result = found;
    answer = Answer.of(found, List.of());
    if (withDuals) {
      answer = Answer.of(found, found.rows());
    }
  }

  private void await(Thread worker) {
    double end = options.get(Option.TIME_LIMIT);
    try {
      while (worker.isAlive() && seconds() < end + grace()) {
        worker.join(POLL_MILLIS);
        table.tick(seconds());
        if (console.cancellation.isCancelled()) {
          end = Math.min(end, seconds());
        }
      }
    } catch (InterruptedException e) {
      console.cancellation.cancel();
      Thread.currentThread().interrupt();
    }
  }

  private double grace() {
    return answer == null ? GRACE_SECONDS : GRACE_SECONDS_FOR_DUALS;
  }

  private Answer unfinished() {
    boolean cancelled = console.cancellation.isCancelled();
    String message =
        (cancelled ? "The solve was cancelled" : "The time limit was reached")
            + (program == null
                ? " while the model was read."
                : " in a step that could not be ended.");
    return Answer.unfinished(
        cancelled ? Stop.CANCELLED : Stop.TIME_LIMIT, message, best, bound, seconds());
  }

  private double seconds() {
    return (System.nanoTime() - origin) / 1e9;
  }

  @Override
  public void progress(Progress progress) {
    bound = progress.bound();
    table.update(new Progress(seconds(), progress.incumbent(), progress.bound()));
  }

  @Override
  public void incumbent(Solution solution) {
    best = solution;
  }

  @Override
  public void message(String text) {
    table.note(text);
  }
}
