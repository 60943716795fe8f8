package dev.halfspace.method;

import dev.halfspace.Method;
import dev.halfspace.kernel.Strategy;

/** What each named method is made of. */
public final class Presets {
  private Presets() {}

  public static Strategy of(Method method) {
    return switch (method) {
      default -> task -> task.explain("The method " + method + " is not built yet.");
    };
  }
}
