package dev.halfspace;

/** The shape of the cuts of {@code oa} and {@code psc}. */
public enum Cuts {
  /** Tangents. */
  LINEAR,
  /** Tangents with a scaled second-order term. */
  QUADRATIC,
  /** Linear in the first iteration, then quadratic. */
  HYBRID,
}
