package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Runs one strategy on each thread that the options allow, all on one ledger, so that each prunes
 * by the others' points. The first runs on the caller's thread, as it would alone, and the race
 * ends with it or with a proof. Threads beyond the list repeat its last strategy under other seeds.
 */
record Race(List<Strategy> runners) implements Strategy {
  /** SCIP recurses on expressions, on the Java thread's stack. */
  private static final long STACK_BYTES = 16L << 20;

  @Override
  public void run(Task task) {
    int threads = Math.min(task.get(Option.THREADS), Runtime.getRuntime().availableProcessors());
    if (threads == 1) {
      runners.get(0).run(task);
      return;
    }
    AtomicBoolean over = new AtomicBoolean();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Task racing = task.with(task.budget().until(() -> over.get() || task.ledger().isSettled()));
    List<Thread> started = new ArrayList<>();
    try {
      for (int k = 1; k < threads; k++) {
        Strategy runner = runners.get(Math.min(k, runners.size() - 1));
        int seed = (task.get(Option.SEED) + k) & Integer.MAX_VALUE;
        Task own = racing.with(task.options().with(Option.SEED, seed));
        Thread thread = new Thread(null, () -> runner.run(own), "halfspace-" + k, STACK_BYTES);
        thread.setUncaughtExceptionHandler(
            (source, thrown) -> {
              failure.compareAndSet(null, thrown);
              over.set(true);
            });
        thread.start();
        started.add(thread);
      }
      runners.get(0).run(racing);
    } finally {
      over.set(true);
      started.forEach(Race::await);
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** An interrupt has already ended the budget, so the wait is short. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
