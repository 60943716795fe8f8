package dev.halfspace.qubo.sampling;

import dev.halfspace.Option;
import dev.halfspace.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * Spreads independent runs over threads. Each has random numbers of its own, so the results do not
 * depend on the threads, and all cores are used unless {@code threads} is given.
 */
public final class Runs {
  private Runs() {}

  /** Returns the results of the runs that began before {@code stop}, in their order. */
  public static <T> List<T> of(
      int count,
      Options options,
      BooleanSupplier stop,
      BiFunction<Integer, SplittableRandom, T> run) {
    int threads =
        options.isSet(Option.THREADS)
            ? options.get(Option.THREADS)
            : Runtime.getRuntime().availableProcessors();
    long seed = (long) options.get(Option.SEED) << Integer.SIZE;
    Map<Long, T> results = new ConcurrentSkipListMap<>();
    AtomicLong next = new AtomicLong();
    Runnable work =
        () -> {
          try {
            for (long k; (k = next.getAndIncrement()) < count && !stop.getAsBoolean(); ) {
              results.put(k, run.apply((int) k, new SplittableRandom(seed + k).split()));
            }
          } finally {
            next.set(count);
          }
        };
    List<CompletableFuture<?>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, count); t++) {
      others.add(
          CompletableFuture.runAsync(work, task -> new Thread(task, "halfspace-sampler").start()));
    }
    work.run();
    others.forEach(CompletableFuture::join);
    return new ArrayList<>(results.values());
  }
}
