package dev.halfspace.local;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.BinaryNoGood;
import java.util.ArrayList;
import java.util.List;

/**
 * Outer approximation with equality relaxation and an augmented penalty, after Viswanathan and
 * Grossmann, "A combined penalty function and outer-approximation method for MINLP optimization".
 */
final class PenaltyOa {
  private static final long FIRST_NODES = 100;
  private static final long MOST_NODES = 100_000;

  private final Trials trials;
  private final List<LinearRow> noGoods = new ArrayList<>();
  private long nodes = FIRST_NODES;

  PenaltyOa(Trials trials) {
    this.trials = trials;
  }

  /**
   * Alternates masters and fixed NLPs from an NLP's point, until so many in a row bring nothing.
   *
   * @param bothSides whether equalities are linearised whole, which heeds feasibility more
   */
  void from(NlpResult start, boolean bothSides, int patience) {
    try (PenaltyMaster master = new PenaltyMaster(trials.task, start.x())) {
      noGoods.forEach(master::add);
      master.linearize(start, bothSides);
      for (int idle = 0; idle < patience && !trials.task.isDone(); idle++) {
        double before = trials.task.cutoff();
        List<double[]> points = master.solve(trials, nodes);
        if (points.isEmpty()) {
          nodes = Math.min(MOST_NODES, 5 * nodes);
        }
        boolean moved = false;
        for (double[] x : points) {
          if (trials.isNew(x) && !trials.task.isDone() && !(moved && trials.hasPoint())) {
            moved = true;
            master.linearize(trials.fixedAt(x), bothSides);
            exclude(x, master);
          } else if (!moved) {
            moved = exclude(x, master);
          }
        }
        if (!moved) {
          return;
        }
        idle = trials.task.upperBound() < before ? -1 : idle;
      }
    }
  }

  private boolean exclude(double[] x, PenaltyMaster master) {
    LinearRow cut = BinaryNoGood.excluding(trials.program, x);
    if (cut != null) {
      master.add(cut);
      noGoods.add(cut);
    }
    return cut != null;
  }
}
