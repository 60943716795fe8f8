package dev.halfspace.generated;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A local of the user's method that is assigned under a condition that may hold variables. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Local {
  final boolean logical;

  /** Null until the first assignment. */
  @Nullable Term value;

  /** Declares a local of a number, or a logical one. */
  public Local(boolean logical, @Nullable Term value) {
    this.logical = logical;
    this.value = value;
  }

  /** Returns the present value. */
  public Term get() {
    return Objects.requireNonNull(value);
  }
}
