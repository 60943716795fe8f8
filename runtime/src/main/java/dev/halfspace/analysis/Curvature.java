package dev.halfspace.analysis;

/** What is proven of a function's shape. */
public enum Curvature {
  AFFINE,
  CONVEX,
  CONCAVE,
  UNKNOWN;

  static Curvature of(boolean convex, boolean concave) {
    return convex ? (concave ? AFFINE : CONVEX) : concave ? CONCAVE : UNKNOWN;
  }

  public boolean isConvex() {
    return this == AFFINE || this == CONVEX;
  }

  public boolean isConcave() {
    return this == AFFINE || this == CONCAVE;
  }

  /** Returns the curvature of the function times a factor. */
  public Curvature times(double factor) {
    return factor == 0
        ? AFFINE
        : factor > 0 ? this : of(/* convex= */ isConcave(), /* concave= */ isConvex());
  }

  /** Returns the curvature of a sum. */
  public Curvature plus(Curvature other) {
    return of(isConvex() && other.isConvex(), isConcave() && other.isConcave());
  }
}
