package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.kernel.Crew;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs one strategy on each thread that the options allow, all on one ledger, so that each prunes
 * by the others' points. The first runs on the caller's thread, as it would alone, and the race
 * ends with it or with a proof. Threads beyond the list repeat its last strategy under other seeds.
 */
record Race(List<Strategy> runners) implements Strategy {
  @Override
  public void run(Task task) {
    int threads = Math.min(task.get(Option.THREADS), Runtime.getRuntime().availableProcessors());
    if (threads == 1) {
      runners.get(0).run(task);
      return;
    }
    AtomicBoolean over = new AtomicBoolean();
    Crew crew = new Crew();
    Task racing =
        task.with(
            task.budget().until(() -> over.get() || crew.hasFailed() || task.ledger().isSettled()));
    crew.run(
        threads,
        k -> {
          int seed = (task.get(Option.SEED) + k) & Integer.MAX_VALUE;
          runners
              .get(Math.min(k, runners.size() - 1))
              .run(racing.with(task.options().with(Option.SEED, seed)));
          over.compareAndSet(false, k == 0);
        });
  }
}
