package dev.halfspace.nlp;

/** A primal-dual direction. */
final class Step {
  final double[] variables;
  final double[] rowDuals;
  final double[] boundDuals;

  /** The lengths at which the first gap and the first bound dual reach zero; maybe infinite. */
  double primalRoom;

  double dualRoom;

  Step(BarrierProblem problem) {
    variables = new double[problem.size];
    rowDuals = new double[problem.rows];
    boundDuals = new double[problem.bounds];
  }

  double primalLength(double fraction) {
    return Math.min(1, fraction * primalRoom);
  }

  double dualLength(double fraction) {
    return Math.min(1, fraction * dualRoom);
  }
}
