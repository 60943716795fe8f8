package dev.halfspace.graph;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A program that stands for another, with the same objective values, and the way back.
 *
 * @param back maps a point of {@code program} to a fresh point of the original
 */
public record Reformulation(Program program, UnaryOperator<double[]> back) {
  /** Returns a step that kept the original's columns in place and only appended others. */
  public static Reformulation extending(Program original, Program extended) {
    int columns = original.variableCount();
    return new Reformulation(extended, point -> Arrays.copyOf(point, columns));
  }
}
