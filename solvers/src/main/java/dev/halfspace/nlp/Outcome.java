package dev.halfspace.nlp;

/**
 * The end of a solve of a {@link ReducedNlp}, in its numbering and its scales.
 *
 * @param feasibility whether the duals are those of the feasibility problem
 */
record Outcome(
    NlpStatus status, double[] x, double[] rowDuals, boolean feasibility, int iterations) {}
