package dev.halfspace.search;

import dev.halfspace.engine.Mip;
import java.util.List;

/**
 * Where our masters depart from SCIP's defaults. A master is only a relaxation, so work that SCIP
 * spends on its integer hull or on its points is worth less than in a MILP.
 */
final class ScipSettings {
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

  private static final List<String> UNUSED_HEURISTICS =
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

  private ScipSettings() {}

  static void forMaster(Mip mip) {
    mip.setParameter("separating/aggregation/maxroundsroot", 5);
    for (String separator : ROOT_ONLY_SEPARATORS) {
      mip.setParameter("separating/" + separator + "/freq", 0);
    }
    for (String heuristic : UNUSED_HEURISTICS) {
      mip.setParameter("heuristics/" + heuristic + "/freq", -1);
    }
    for (String pair : System.getProperty("scip", "").split(",", -1)) {
      if (!pair.isEmpty()) {
        mip.setParameter(
            pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
      }
    }
  }
}
