package dev.halfspace.kernel;

import dev.halfspace.Progress;
import dev.halfspace.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts and times the work of a solve. Thread-safe. */
public final class Tally {
  private static final int LONGEST_HISTORY = 2000;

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

  /** Adds to the time of a kind of work, such as "presolve". Kinds must not nest. */
  public synchronized void spend(String phase, double seconds) {
    phases.put(phase, seconds(phase) + seconds);
  }

  public synchronized double seconds(String phase) {
    return phases.getOrDefault(phase, 0.0);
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
