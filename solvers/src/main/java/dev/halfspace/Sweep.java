package dev.halfspace;

import dev.halfspace.kernel.Crew;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.Scenario;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Solves many models, some at a time. */
final class Sweep {
  private Sweep() {}

  static List<Result> run(List<?> given, Options options, int parallel) {
    if (parallel < 1) {
      throw new IllegalArgumentException("A sweep needs at least 1 thread, not " + parallel + ".");
    }
    List<?> models = List.copyOf(given);
    requireDistinct(models);
    IdentityHashMap<Object, Integer> uses = new IdentityHashMap<>();
    models.forEach(model -> uses.merge(base(model), 1, Integer::sum));
    Result[] results = new Result[models.size()];
    AtomicInteger next = new AtomicInteger();
    Thread caller = Thread.currentThread();
    Crew crew = new Crew();
    crew.run(
        Math.max(1, Math.min(parallel, results.length)),
        member -> {
          for (int k = next.getAndIncrement();
              k < results.length && !crew.hasFailed();
              k = next.getAndIncrement()) {
            // Solves that share an object must not write to it while the others read it.
            boolean shared = uses.getOrDefault(base(models.get(k)), 1) > 1;
            results[k] =
                Halfspace.solve(
                    shared ? Problem.of(models.get(k)) : models.get(k),
                    options,
                    () -> crew.hasFailed() || crew.isInterrupted() || caller.isInterrupted());
          }
        });
    return List.of(results);
  }

  private static Object base(Object model) {
    return model instanceof Scenario scenario ? base(scenario.model()) : model;
  }

  /** An object that was changed and listed again has lost its earlier data. */
  private static void requireDistinct(List<?> models) {
    IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    for (int k = 0; k < models.size(); k++) {
      Integer earlier = models.get(k) instanceof Problem ? null : places.put(models.get(k), k);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "Models "
                + earlier
                + " and "
                + k
                + " of the sweep are one object. Give each scenario its own.");
      }
    }
  }
}
