package dev.halfspace.generated;

import dev.halfspace.generated.Journal.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Code at whose end jumps arrive: a method for its returns, a loop for its breaks, and so on. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Scope {
  private record Exit(Term guard, @Nullable Object value, int mark) {}

  private final Flow flow;
  private final boolean logical;
  private final boolean merges;
  private final List<Exit> exits = new ArrayList<>();
  private Term stayed = Datum.TRUE;

  /** This scope on the flow's stack. */
  final Flow.Frame frame = () -> stayed;

  Scope(Flow flow, boolean logical, boolean merges) {
    this.flow = flow;
    this.logical = logical;
    this.merges = merges;
  }

  /** Jumps to the end of this scope, with a value if it has one. */
  public void exit(@Nullable Object value) {
    Term guard = Datum.TRUE;
    for (int k = flow.frames.lastIndexOf(frame) + 1; k < flow.frames.size(); k++) {
      guard = Chain.and(guard, flow.frames.get(k).guard());
    }
    if (merges && exits.isEmpty()) {
      flow.journal.hold();
    }
    exits.add(new Exit(guard, value, flow.journal.mark()));
    stayed = guard instanceof Datum ? stayed : Chain.and(stayed, guard.not());
    flow.left = true;
  }

  /** Merges the jumps, of which an earlier one wins, and returns their value. */
  public @Nullable Object close() {
    flow.pop();
    Journal journal = flow.journal;
    Map<Slot, @Nullable Term> atExit = new LinkedHashMap<>();
    Object result = null;
    int end = journal.mark();
    for (int k = exits.size() - 1; k >= 0; k--) {
      Exit exit = exits.get(k);
      if (merges) {
        journal.recall(exit.mark, end, atExit);
        end = exit.mark;
      }
      for (Map.Entry<Slot, @Nullable Term> entry : atExit.entrySet()) {
        Slot slot = entry.getKey();
        journal.merge(slot, exit.guard, entry.getValue(), flow.left ? null : journal.read(slot));
      }
      result = flow.left ? exit.value : choose(exit, result);
      flow.left = false;
    }
    if (merges && !exits.isEmpty()) {
      journal.release();
    }
    return result;
  }

  private @Nullable Object choose(Exit exit, @Nullable Object later) {
    if (exit.value instanceof Term first && later instanceof Term second) {
      return Choice.of(exit.guard, first, second, logical);
    }
    if (!Objects.equals(exit.value, later)) {
      throw new Fault(
          "which object is returned depends on a variable. Return numbers or truth values.");
    }
    return later;
  }
}
