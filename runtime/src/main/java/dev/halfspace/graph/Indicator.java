package dev.halfspace.graph;

/**
 * When column {@code binary} is 1, column {@code slack} is 0. Lowering falls back on it where no
 * bound gives a big-M; it is the only logic that a lowered program holds.
 */
public record Indicator(int binary, int slack) {}
