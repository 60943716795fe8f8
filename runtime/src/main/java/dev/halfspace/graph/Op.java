package dev.halfspace.graph;

/** What a node is. The smooth functions of one argument have their own table, {@link Curve}. */
public enum Op {
  CONSTANT,
  VARIABLE,
  /** A constant plus weighted terms: distinct variables in ascending order, then the others. */
  SUM,
  MULTIPLY,
  DIVIDE,
  /** A {@link Curve} of one argument. */
  CURVE,
  /** A black box over its arguments. */
  ORACLE,

  /** A power whose base and exponent both vary. */
  POWER,
  ABS,
  MIN,
  MAX,
  /** Linear interpolation in its {@link Breakpoints}, undefined outside them. */
  PIECEWISE,
  /** {@code condition ? second : third}; the branch not taken need not be defined. */
  CHOICE,

  /** The condition {@code argument <= 0}. A condition is worth 1 or 0; so is a binary variable. */
  AT_MOST_ZERO,
  /** The condition {@code argument == 0}. */
  IS_ZERO,
  AND,
  OR,
  NOT,

  /** An instance of a compiled {@link Pattern}. Only {@link Row#written()} graphs hold one. */
  PATTERN,
  /** A sum not flattened yet, which every factory settles before it uses it. */
  DEFERRED;

  /** Returns whether an NLP solver can take this node; lowering removes the others. */
  public boolean isSmooth() {
    return switch (this) {
      case CONSTANT, VARIABLE, SUM, MULTIPLY, DIVIDE, CURVE, ORACLE, PATTERN, DEFERRED -> true;
      default -> false;
    };
  }

  /** Returns whether the node is a comparison or a connective. */
  public boolean isCondition() {
    return this == AT_MOST_ZERO || this == IS_ZERO || this == AND || this == OR || this == NOT;
  }
}
