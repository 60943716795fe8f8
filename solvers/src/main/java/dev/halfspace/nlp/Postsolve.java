package dev.halfspace.nlp;

/** Turns answers to other programs into answers to the given one, and checks their statuses. */
record Postsolve(Functions functions, double tolerance) {
  /** Maps back the outcome of a reduced program. */
  NlpResult of(ReducedNlp nlp, Outcome outcome) {
    double[] x = nlp.expand(outcome.x()).clone();
    double violation = violation(x);
    boolean feasibility = outcome.feasibility();
    double[] rowDuals = new double[functions.rows];
    double weighted = 0;
    for (int r = 0; r < nlp.rows; r++) {
      int i = nlp.rowOf[r];
      rowDuals[i] = outcome.rowDuals()[r] * nlp.scale[r] / (feasibility ? 1 : nlp.scale[nlp.rows]);
      if (feasibility) {
        double value = nlp.scale[r] * functions.value(i, x, functions.restValues);
        weighted += Math.max(0, Math.max(nlp.rowLower(r) - value, value - nlp.rowUpper(r)));
      }
    }
    boolean elastic = nlp.elastic != Elastic.NONE;
    NlpStatus status = elastic ? outcome.status() : checked(outcome.status(), violation);
    double objective = elastic || status == NlpStatus.INFEASIBLE ? weighted : objective(x);
    Duals duals = new Duals(nlp.reduction, x, rowDuals, feasibility ? 0 : 1);
    return new NlpResult(
        status, x, objective, duals.rows, duals.bounds, violation, outcome.iterations());
  }

  /** Judges the result of a rewritten program against the given one. */
  NlpResult of(NlpResult result) {
    double violation = violation(result.x());
    NlpStatus status = checked(result.status(), violation);
    double objective = status == NlpStatus.INFEASIBLE ? result.objective() : objective(result.x());
    return new NlpResult(
        status,
        result.x(),
        objective,
        result.rowDuals(),
        result.boundDuals(),
        violation,
        result.iterations());
  }

  /** Returns the answer for bounds that cross. */
  NlpResult ofEmptyBox(double[] lower) {
    double[] x = new double[lower.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = Double.isFinite(lower[j]) ? lower[j] : 0;
    }
    double endless = Double.POSITIVE_INFINITY;
    return new NlpResult(
        NlpStatus.INFEASIBLE,
        x,
        endless,
        new double[functions.rows],
        new double[x.length],
        endless,
        0);
  }

  private double violation(double[] x) {
    functions.rests.values(x, functions.restValues);
    return functions.violation(x, functions.restValues);
  }

  private double objective(double[] x) {
    return functions.value(functions.rows, x, functions.restValues);
  }

  private NlpStatus checked(NlpStatus claimed, double violation) {
    NlpStatus refuted = violation <= tolerance ? NlpStatus.INFEASIBLE : NlpStatus.OPTIMAL;
    return claimed == refuted ? NlpStatus.FAILED : claimed;
  }
}
