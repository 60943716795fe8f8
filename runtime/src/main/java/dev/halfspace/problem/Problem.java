package dev.halfspace.problem;

import dev.halfspace.graph.Program;

/** An immutable optimisation problem: from a model object, from a file, or from a builder. */
public sealed interface Problem permits Program {
  /** Returns the number of variables. */
  int variableCount();

  /** Returns the number of rows and logical conditions. */
  int constraintCount();
}
