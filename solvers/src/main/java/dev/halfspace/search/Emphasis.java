package dev.halfspace.search;

import dev.halfspace.engine.Mip;
import java.util.List;

/**
 * Where a master departs from SCIP's defaults. A master is only a relaxation, so work that SCIP
 * spends on its integer hull or on its points is worth less than in a MILP.
 */
public enum Emphasis {
  /** Many cheap nodes. */
  PROOF,
  /** Keeps all of SCIP's heuristics, for a thread that feeds the others with points. */
  POINTS,
  /** For a small tree that is only after points. */
  HASTE;

  private static final int USUAL_FREQUENCY = 10;

  private static final List<String> ROOT_ONLY_SEPARATORS =
      List.of(
          "aggregation",
          "cmir",
          "flowcover",
          "knapsackcover",
          "gomory",
          "gomorymi",
          "strongcg",
          "zerohalf",
          "impliedbounds",
          "clique",
          "mixing");

  private static final List<String> COSTLY_HEURISTICS =
      List.of(
          "alns",
          "coefdiving",
          "conflictdiving",
          "distributiondiving",
          "farkasdiving",
          "feaspump",
          "fracdiving",
          "gins",
          "guideddiving",
          "intshifting",
          "linesearchdiving",
          "objpscostdiving",
          "pscostdiving",
          "rootsoldiving",
          "shifting",
          "veclendiving");

  /** Switches off SCIP's sub-trees, which are blind to lazy cuts. */
  public static void dropNeighborhoods(Mip scip) {
    for (String heuristic : List.of("rens", "rins", "crossover")) {
      scip.setParameter("heuristics/" + heuristic + "/freq", -1);
    }
  }

  /** May be called during a solve. */
  public void chooseHeuristics(Mip scip) {
    for (String heuristic : COSTLY_HEURISTICS) {
      scip.setParameter("heuristics/" + heuristic + "/freq", this == POINTS ? USUAL_FREQUENCY : -1);
    }
  }

  void applyTo(Mip scip) {
    scip.setParameter("lp/pricing", "d");
    if (this == HASTE) {
      scip.setParameter("emphasis/presolving", "fast");
      scip.setParameter("emphasis/separating", "off");
      scip.setParameter("emphasis/heuristics", "fast");
      scip.setParameter("separating/maxroundsroot", 10);
      limitStrongBranching(scip, 1, 10);
      return;
    }
    scip.setParameter("presolving/maxrestarts", 1);
    scip.setParameter("propagating/probing/maxuseless", 100);
    scip.setParameter("propagating/probing/maxtotaluseless", 20);
    scip.setParameter("separating/aggregation/maxroundsroot", 5);
    scip.setParameter("separating/maxstallroundsroot", 3);
    for (String separator : ROOT_ONLY_SEPARATORS) {
      scip.setParameter("separating/" + separator + "/freq", 0);
    }
    chooseHeuristics(scip);
    if (this == PROOF) {
      limitStrongBranching(scip, 2, 15);
    }
  }

  /** Strong branching makes no lazy cuts, so a close look tells it little more than a glance. */
  private static void limitStrongBranching(Mip scip, int looks, int pivots) {
    scip.setParameter("branching/relpscost/maxreliable", looks);
    scip.setParameter("branching/relpscost/inititer", pivots);
    scip.setParameter("branching/relpscost/maxlookahead", 5);
  }
}
