package dev.halfspace.kernel;

/** A way to work on a task. All that it finds or proves, it tells the task. */
@FunctionalInterface
public interface Strategy {
  void run(Task task);

  /** Returns this strategy, followed by {@code next} unless the task is done by then. */
  default Strategy then(Strategy next) {
    return task -> {
      run(task);
      if (!task.isDone()) {
        next.run(task);
      }
    };
  }
}
