package dev.halfspace.kernel;

import dev.halfspace.Option;
import dev.halfspace.Options;
import java.util.function.BooleanSupplier;

/** The time that a piece of work may take, and whether it is still wanted. Thread-safe. */
public final class Budget {
  private static final double NANOS = 1e9;

  private final long origin;
  private final double deadline;
  private final BooleanSupplier cancelled;

  private Budget(long origin, double deadline, BooleanSupplier cancelled) {
    this.origin = origin;
    this.deadline = deadline;
    this.cancelled = cancelled;
  }

  public static Budget unlimited() {
    return of(Double.POSITIVE_INFINITY);
  }

  /** Returns a budget that starts now. */
  public static Budget of(double seconds) {
    return new Budget(System.nanoTime(), seconds, () -> false);
  }

  /** Returns a call's budget: its time limit, its cancellation, and an interrupt of this thread. */
  public static Budget of(Options options) {
    Thread caller = Thread.currentThread();
    return of(options.get(Option.TIME_LIMIT))
        .until(() -> options.isCancelled() || caller.isInterrupted());
  }

  /** Returns a part of this budget that ends at most {@code seconds} from now. */
  public Budget limitedTo(double seconds) {
    return new Budget(origin, Math.min(deadline, elapsed() + seconds), cancelled);
  }

  /** Returns a budget that also ends once {@code condition}, which any thread may ask, holds. */
  public Budget until(BooleanSupplier condition) {
    return new Budget(origin, deadline, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  /** Returns the seconds since the outermost budget began. */
  public double elapsed() {
    return (System.nanoTime() - origin) / NANOS;
  }

  /** Returns the seconds left, which may be infinite. */
  public double remaining() {
    return Math.max(0, deadline - elapsed());
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Returns whether the work must stop, for either reason. */
  public boolean expired() {
    return elapsed() >= deadline || isCancelled();
  }
}
