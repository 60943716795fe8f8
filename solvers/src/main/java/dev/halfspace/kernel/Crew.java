package dev.halfspace.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Threads that work side by side for one call, and are all gone when it returns. */
public final class Crew {
  /** SCIP recurses on expressions, on the Java thread's stack. */
  private static final long STACK_BYTES = 16L << 20;

  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private volatile boolean interrupted;

  /** Returns whether a member has thrown, after which the others should stop. */
  public boolean hasFailed() {
    return failure.get() != null;
  }

  /** Returns whether the caller was interrupted while it waited for the others. */
  public boolean isInterrupted() {
    return interrupted;
  }

  /** Runs member 0 on this thread and the others on new ones, then throws what any threw first. */
  public void run(int members, IntConsumer work) {
    List<Thread> started = new ArrayList<>();
    try {
      for (int k = 1; k < members; k++) {
        int member = k;
        Thread thread = new Thread(null, () -> work.accept(member), "halfspace-" + k, STACK_BYTES);
        thread.setUncaughtExceptionHandler((source, thrown) -> failure.compareAndSet(null, thrown));
        thread.start();
        started.add(thread);
      }
      work.accept(0);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
    started.forEach(this::await);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void await(Thread thread) {
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }
}
