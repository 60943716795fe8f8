package example;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/** The cheapest round tank of a given volume, whose wall is made of rings one metre high. */
@Model
class Tank {
  private final double volume;

  @Var(min = 0.5, max = 10)
  double radius;

  @Var(min = 1, max = 12)
  int rings;

  Tank(double volume) {
    this.volume = volume;
  }

  @Minimize
  double steel() {
    return 2 * Math.PI * radius * (radius + rings);
  }

  @Constraint
  boolean holdsEnough() {
    return Math.PI * radius * radius * rings >= volume;
  }
}
