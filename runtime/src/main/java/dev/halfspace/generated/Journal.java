package dev.halfspace.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Remembers what assignments overwrite, so that both sides of a branch can run and be merged. */
final class Journal {
  /** A {@link Local}, or an element of an array. */
  record Slot(Object holder, int index) {
    boolean isLogical() {
      return holder instanceof Local local ? local.logical : holder instanceof boolean[];
    }
  }

  private record Entry(Slot slot, @Nullable Term old) {}

  private final Memory memory;
  private final List<Entry> entries = new ArrayList<>();
  private int readers;

  Journal(Memory memory) {
    this.memory = memory;
  }

  /** Starts recording, until the matching {@link #release}. */
  void hold() {
    readers++;
  }

  void release() {
    if (--readers == 0) {
      entries.clear();
    }
  }

  int mark() {
    return entries.size();
  }

  @Nullable Term read(Slot slot) {
    return slot.holder instanceof Local local ? local.value : memory.get(slot.holder, slot.index);
  }

  void write(Slot slot, @Nullable Term value) {
    if (readers > 0) {
      entries.add(new Entry(slot, read(slot)));
    }
    if (slot.holder instanceof Local local) {
      local.value = value;
    } else {
      memory.set(slot.holder, slot.index, Objects.requireNonNull(value));
    }
  }

  /** Puts into {@code values} what the slots written between two marks held at the first. */
  void recall(int from, int to, Map<Slot, @Nullable Term> values) {
    for (int k = to - 1; k >= from; k--) {
      values.put(entries.get(k).slot, entries.get(k).old);
    }
  }

  /** Writes {@code condition ? first : second}; a side that never assigned it cannot read it. */
  void merge(Slot slot, Term condition, @Nullable Term first, @Nullable Term second) {
    if (first == null || second == null) {
      write(slot, first == null ? second : first);
    } else {
      write(slot, Choice.of(condition, first, second, slot.isLogical()));
    }
  }
}
