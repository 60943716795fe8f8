package dev.halfspace.global;

import dev.halfspace.graph.Program;

/** A program as SCIP gets it. Columns are only appended. */
record SpatialForm(OracleRelaxation oracles, HiddenCurvature parts) {
  static SpatialForm of(Program program) {
    OracleRelaxation oracles = new OracleRelaxation(program);
    return new SpatialForm(oracles, new HiddenCurvature(Saturations.tamed(oracles.program())));
  }

  Program program() {
    return parts.program();
  }

  /** Returns a point of the original with the appended columns' values. */
  double[] completed(double[] x) {
    return parts.completed(oracles.completed(x));
  }
}
