package dev.halfspace.reformulate;

import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.problem.ModelException;

/** Replaces logic and nonsmooth functions by smooth rows and binary columns. */
public final class Lowering {
  private Lowering() {}

  /** Returns a lowered program that keeps the columns and rows of this one at their indices. */
  public static Reformulation lower(Program program, Disjunctions how) {
    if (program.isLowered()) {
      return Reformulation.extending(program, program);
    }
    throw new ModelException("Logic and nonsmooth functions cannot be lowered by " + how + ".");
  }
}
