package dev.halfspace.global;

import dev.halfspace.engine.Mip;

/** Where the spatial search departs from SCIP's defaults. */
final class SpatialSettings {
  private SpatialSettings() {}

  static void apply(Mip scip, boolean hasPoint) {
    scip.setParameter("separating/maxroundsroot", 20);
    scip.setParameter("separating/aggregation/maxroundsroot", 5);
    // Each of its cuts costs an LP, and gains little over those of the single operators.
    scip.setParameter("nlhdlr/concave/enabled", false);
    // The ranges have been optimised once already.
    scip.setParameter("propagating/obbt/itlimitfactor", 2.0);
    scip.setParameter("propagating/obbt/minitlimit", 2000);
    if (hasPoint) {
      scip.setParameter("emphasis/heuristics", "fast");
    }
    // Our own neighbourhoods do its work, and have NLPs at hand.
    scip.setParameter("heuristics/rens/freq", -1);
  }

  /** For a small tree that is only after points. */
  static void hurry(Mip scip) {
    scip.setParameter("emphasis/presolving", "fast");
    scip.setParameter("emphasis/separating", "fast");
    scip.setParameter("separating/maxroundsroot", 5);
    scip.setParameter("propagating/obbt/freq", -1);
    scip.setParameter("branching/relpscost/maxreliable", 1);
    scip.setParameter("branching/relpscost/inititer", 10);
  }
}
