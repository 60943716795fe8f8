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

  /** May be called during a solve. */
  void chooseHeuristics(Mip scip) {
    for (String heuristic : COSTLY_HEURISTICS) {
      scip.setParameter("heuristics/" + heuristic + "/freq", this == POINTS ? USUAL_FREQUENCY : -1);
    }
  }

  void applyTo(Mip scip) {
    if (this == HASTE) {
      scip.setParameter("emphasis/presolving", "fast");
      scip.setParameter("emphasis/separating", "off");
      scip.setParameter("emphasis/heuristics", "fast");

      scip.setParameter("separating/maxroundsroot", 10);

      scip.setParameter("branching/relpscost/maxreliable", 1);
      scip.setParameter("branching/relpscost/inititer", 10);
      scip.setParameter("lp/pricing", "d");
      return;
    }
    scip.setParameter("separating/aggregation/maxroundsroot", 5);
    scip.setParameter("lp/pricing", "d");
    if (this == PROOF) {
      scip.setParameter("branching/relpscost/maxreliable", 2);
      scip.setParameter("branching/relpscost/inititer", 20);
    }
    for (String separator : ROOT_ONLY_SEPARATORS) {
      scip.setParameter("separating/" + separator + "/freq", 0);
    }
    chooseHeuristics(scip);
    for (String pair : System.getProperty("scip" + (this == PROOF ? "" : "2"), "").split(",", -1)) {
      if (!pair.isEmpty()) {
        scip.setParameter(
            pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
      }
    }
  }
}
