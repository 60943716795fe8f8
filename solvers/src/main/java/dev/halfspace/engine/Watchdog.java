package dev.halfspace.engine;

import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Interrupts native solves whose budget has ended. One daemon thread serves them all, and ends when
 * it has had nothing to watch for a while.
 */
final class Watchdog extends Thread {
  private static final long PERIOD_NANOS = 10_000_000;
  private static final int IDLE_PERIODS = 100;
  private static final List<Watch> watches = new ArrayList<>();
  private static boolean running;

  /** A solve under watch. Once it is closed, its interrupt is not running and never will. */
  static final class Watch implements AutoCloseable {
    private final Budget budget;
    private final Runnable interrupt;

    private Watch(Budget budget, Runnable interrupt) {
      this.budget = budget;
      this.interrupt = interrupt;
    }

    private boolean isDue() {
      try {
        return budget.expired();
      } catch (RuntimeException e) {
        return true; // The solving thread meets the same exception when it next asks.
      }
    }

    @Override
    public void close() {
      synchronized (watches) {
        watches.remove(this);
      }
    }
  }

  private Watchdog() {
    super("halfspace-watchdog");
    setDaemon(true);
  }

  /**
   * Runs {@code interrupt} again and again once the budget has ended, until the watch is closed.
   */
  static Watch watch(Budget budget, Runnable interrupt) {
    Watch watch = new Watch(budget, interrupt);
    synchronized (watches) {
      if (!running) {
        new Watchdog().start();
        running = true;
      }
      watches.add(watch);
    }
    return watch;
  }

  @Override
  public void run() {
    for (int idle = 0; ; ) {
      LockSupport.parkNanos(PERIOD_NANOS);
      List<Watch> current;
      synchronized (watches) {
        idle = watches.isEmpty() ? idle + 1 : 0;
        if (idle > IDLE_PERIODS) {
          running = false;
          return;
        }
        current = List.copyOf(watches);
      }
      for (Watch watch : current) {
        // A budget may take locks of its own, so it is asked outside ours.
        if (watch.isDue()) {
          synchronized (watches) {
            if (watches.contains(watch)) {
              watch.interrupt.run();
            }
          }
        }
      }
    }
  }
}
