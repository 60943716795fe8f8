package dev.halfspace.search;

import dev.halfspace.engine.Mip;

/** Where our masters depart from SCIP's defaults. */
final class ScipSettings {
  private ScipSettings() {}

  static void forMaster(Mip mip) {
    // Gomory and rounding cuts made from tangents are dense, and cost more than they gain.
    mip.setParameter("separating/aggregation/maxroundsroot", 5);
    for (String pair : System.getProperty("scip", "").split(",", -1)) {
      if (!pair.isEmpty()) {
        mip.setParameter(
            pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
      }
    }
  }
}
