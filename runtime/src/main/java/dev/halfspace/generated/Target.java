package dev.halfspace.generated;

import dev.halfspace.generated.Journal.Slot;
import java.util.Objects;

/** The left side of a compound assignment, read before the right side runs, as in Java. */
public final class Target {
  private final Journal journal;
  private final Slot slot;
  private final Term old;

  Target(Journal journal, Slot slot) {
    this.journal = journal;
    this.slot = slot;
    old = Objects.requireNonNull(journal.read(slot));
  }

  /** Stores and returns what {@link Term#update} gives. */
  public Term update(String type, String promoted, String operator, Term operand) {
    Term value = old.update(type, promoted, operator, operand);
    journal.write(slot, value);
    return value;
  }
}
