package dev.halfspace.processor.check;

/** What a {@link Term} is. */
enum Form {
  LITERAL,
  /** A number, an array or an object that no variable affects. */
  DATA,
  /** A variable, or an array of them. */
  VARIABLE,
  /** A value whose making is not followed, over the values that it came from. */
  UNSEEN,
  /** Its part, stored in or returned from a declaration that has a unit. */
  DECLARED,
  /** Data that was rounded, and so keeps only its unit. */
  ROUNDED,
  /** A local across the turns of a loop: the latest value first, then earlier ones. */
  CARRIED,
  /** Any one of its parts, such as the cells of a local array. */
  ONE_OF,
  /** A record that holds expressions of variables. */
  RECORD,
  /** {@code first ? second : third}, on data or on variables. */
  CHOICE,

  ADD,
  SUBTRACT,
  NEGATE,
  MULTIPLY,
  DIVIDE,
  POWER,
  CURVE,
  ABS,
  MIN,
  MAX,
  NORM,
  ATAN2,
  /** An angle converted from degrees to radians, or back, by its second part. */
  ANGLE,
  PIECEWISE,
  CONVEX_ORACLE,
  SMOOTH_ORACLE,
  /** The sum of its part over a loop. */
  SUM_OVER,
  PRODUCT_OVER,
  COUNT,

  /** {@code first <= second}, or {@code <}. */
  AT_MOST,
  EQUAL,
  /** Two conditions agree. */
  SAME,
  NOT,
  AND,
  OR,
  FOR_ALL,
  EXISTS,
  ORDERED_SET
}
