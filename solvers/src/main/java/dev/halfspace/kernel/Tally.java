package dev.halfspace.kernel;

import dev.halfspace.Progress;
import dev.halfspace.Statistics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts and times the work of a solve. Thread-safe. */
public final class Tally {
  private static final int LONGEST_HISTORY = 2000;

  private record Stretch(double start, double seconds) {}

  private final Map<Thread, Deque<Stretch>> booked = new HashMap<>();
  private final Map<Counter, Long> counts = new EnumMap<>(Counter.class);
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private final Map<String, Double> figures = new LinkedHashMap<>();
  private List<Progress> history = new ArrayList<>();

  public synchronized void count(Counter counter, long more) {
    counts.put(counter, get(counter) + more);
  }

  public synchronized long get(Counter counter) {
    return counts.getOrDefault(counter, 0L);
  }

  /**
   * Books a stretch of this thread's time to a kind of work, such as "presolve", less what the
   * thread has booked within it.
   */
  synchronized void spend(String phase, double start, double end) {
    Deque<Stretch> earlier =
        booked.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>());
    double own = end - start;
    while (!earlier.isEmpty() && earlier.getLast().start() >= start) {
      own -= earlier.removeLast().seconds();
    }
    earlier.addLast(new Stretch(start, end - start));
    phases.merge(phase, Math.max(0, own), Double::sum);
  }

  /** Sets a figure that only some methods have, under its JSON name. */
  public synchronized void figure(String name, double value) {
    figures.put(name, value);
  }

  synchronized void add(Progress progress) {
    if (history.size() == LONGEST_HISTORY) {
      List<Progress> thinned = new ArrayList<>();
      for (int k = 0; k < LONGEST_HISTORY; k += 2) {
        thinned.add(history.get(k));
      }
      history = thinned;
    }
    history.add(progress);
  }

  public synchronized Statistics statistics(double seconds) {
    return new Statistics(
        seconds,
        get(Counter.ITERATIONS),
        get(Counter.NODES),
        get(Counter.NLP_SOLVES),
        get(Counter.INFEASIBLE_NLPS),
        get(Counter.ORACLE_CALLS),
        Collections.unmodifiableMap(new LinkedHashMap<>(phases)),
        Collections.unmodifiableMap(new LinkedHashMap<>(figures)),
        List.copyOf(history));
  }
}
