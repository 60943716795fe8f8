package dev.halfspace.search.tree;

import dev.halfspace.Option;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Tightened;
import dev.halfspace.search.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Seeks better points by small trees, in which most integers are fixed where a node's solution and
 * the incumbent agree. The ideas are those of Danna, Rothberg and Le Pape, "Exploring relaxation
 * induced neighborhoods to improve MIP solutions", and of Berthold, "RENS: the optimal rounding".
 * The engine's own versions cannot see the nonlinear rows.
 */
public final class Neighborhoods implements NodeHeuristic {
  /** Searches a task for points with at most so many nodes, and returns how many it took. */
  @FunctionalInterface
  public interface Probe {
    long run(Task task, long nodes);
  }

  /** The first search comes once the tree's nodes times its LP's entries reach this. */
  private static final double FIRST_WORK = 4e5;

  /** After a search in vain, the wait for the next grows by this factor. */
  private static final double BACKOFF = 1.5;

  /** After a search in vain the tree gets at least this many times its nodes, and its setup's. */
  private static final double PATIENCE = 4;

  private static final int SETUP_NODES = 15;

  private static final int FEWEST_NODES = 30;
  private static final int MOST_NODES = 300;
  private static final double MOST_FREE = 0.6;
  private static final double ADAPTATION = 1.3;

  private final Task task;
  private final Probe probe;
  private final int[] integers;
  private final Random random;
  private final List<int[]> groups = new ArrayList<>();
  private final boolean eager;
  private double wait;
  private double next;
  private double freeShare = 0.25;

  /**
   * Serves a tree whose LPs are about as large as {@code relaxation}.
   *
   * @param eager whether searches in vain leave the pace as it is
   */
  public Neighborhoods(Task task, Program relaxation, boolean eager, Probe probe) {
    this.eager = eager;
    this.task = task;
    this.probe = probe;
    integers = task.program().integerColumns();
    random = new Random(task.get(Option.SEED));
    long entries = 0;
    for (Row row : relaxation.rows()) {
      entries += row.body().size() + 1;
    }
    wait = Math.max(2, FIRST_WORK / Math.max(1, entries));
    next = wait;
  }

  @Override
  public void consider(double[] x, long nodes) {
    if (nodes < next || task.isDone()) {
      return;
    }
    double before = task.cutoff();
    long spent = search(x, Math.max(FEWEST_NODES, Math.min(MOST_NODES, nodes / 2)));
    boolean improved = task.upperBound() < before;
    wait = improved ? Math.max(2, wait / BACKOFF) : wait * (eager ? 1 : BACKOFF);
    next = nodes + Math.max(wait, (improved || eager ? 1 : PATIENCE) * (spent + SETUP_NODES));
  }

  /** Returns the nodes that it took. */
  private long search(double[] x, long limit) {
    Optional<double[]> incumbent = task.incumbent();
    double[] centre = incumbent.orElse(x);
    boolean[] free = new boolean[centre.length];
    int count = 0;
    for (int j : integers) {
      free[j] = Math.abs(x[j] - Math.rint(centre[j])) > Assignment.INTEGRALITY;
      count += free[j] ? 1 : 0;
    }
    int wanted = (int) Math.ceil(freeShare * integers.length);
    if (incumbent.isPresent() && count > 2 * wanted) {
      Arrays.fill(free, false);
      count = 0;
    }
    widen(free, wanted - count);
    Program program = task.program();
    Draft draft = program.draft();
    for (int j : integers) {
      Column column = program.column(j);
      double low = Math.rint(free[j] ? Math.min(x[j], centre[j]) - 1 : centre[j]);
      double high = Math.rint(free[j] ? Math.max(x[j], centre[j]) + 1 : centre[j]);
      draft
          .columns()
          .set(j, column.withBounds(Math.max(column.lower(), low), Math.min(column.upper(), high)));
    }
    long[] spent = {0};
    new Tightened(inner -> spent[0] = probe.run(inner, limit))
        .run(task.heuristic().extendedTo(draft.build()));
    freeShare =
        spent[0] >= limit ? freeShare / ADAPTATION : Math.min(MOST_FREE, freeShare * ADAPTATION);
    return spent[0];
  }

  /** Frees more integers, a row's at a time: one freed alone is mostly fixed again by its row. */
  private void widen(boolean[] free, int more) {
    if (groups.isEmpty()) {
      findGroups();
    }
    for (int tries = 0, left = more; left > 0 && tries < 2 * integers.length; tries++) {
      for (int j : groups.get(random.nextInt(groups.size()))) {
        left -= free[j] ? 0 : 1;
        free[j] = true;
      }
    }
  }

  private void findGroups() {
    Program program = task.program();
    boolean[] grouped = new boolean[program.variableCount()];
    for (Row row : program.rows()) {
      int[] members =
          Arrays.stream(Tape.of(row.body()).columns())
              .filter(j -> program.column(j).integer())
              .toArray();
      if (members.length > 1 && members.length <= Math.max(2, integers.length / 8)) {
        groups.add(members);
        Arrays.stream(members).forEach(j -> grouped[j] = true);
      }
    }
    Arrays.stream(integers).filter(j -> !grouped[j]).forEach(j -> groups.add(new int[] {j}));
  }
}
