package example;

import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import java.util.Locale;

/** Solves a model, and reads the answer from its fields. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Tank tank = new Tank(100);
    Result result = Halfspace.solve(tank);
    System.out.printf(
        Locale.ROOT, "%s: %d rings, radius %.2f m%n", result.status(), tank.rings, tank.radius);
  }
}
