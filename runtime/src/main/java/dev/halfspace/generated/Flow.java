package dev.halfspace.generated;

import dev.halfspace.generated.Journal.Slot;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs control flow that may depend on variables. A branch on data takes one side, as in Java. A
 * branch on variables takes both, one after the other, and merges what they assigned into choices.
 * A jump is recorded with its condition, and merged in the same way at the end of its {@link
 * Scope}.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Flow {
  /** A construct that has been entered and not yet left. */
  interface Frame {
    /** Returns the condition under which the code that runs now is reached. */
    Term guard();
  }

  private static final class Fork implements Frame {
    final Term condition;
    final int mark;
    @Nullable Map<Slot, @Nullable Term> firstValues;
    boolean firstLeft;

    Fork(Term condition, int mark) {
      this.condition = condition;
      this.mark = mark;
    }

    @Override
    public Term guard() {
      return condition instanceof Datum
          ? Datum.TRUE
          : firstValues == null ? condition : condition.not();
    }
  }

  /** A chain of {@code &&} or of {@code ||}. */
  private static final class Junction implements Frame {
    final boolean all;
    Term soFar;

    Junction(boolean all) {
      this.all = all;
      soFar = Term.of(all);
    }

    @Override
    public Term guard() {
      return all ? soFar : soFar.not();
    }
  }

  final Journal journal;
  final List<Frame> frames = new ArrayList<>();

  /** Whether every path through the code that just ran has jumped. */
  boolean left;

  private final Memory memory;

  Flow(Memory memory) {
    this.memory = memory;
    journal = new Journal(memory);
  }

  /** Starts a branch, and returns whether its first side runs. */
  public boolean fork(Term condition) {
    frames.add(new Fork(condition, journal.mark()));
    if (condition instanceof Datum datum) {
      return datum.truth();
    }
    journal.hold();
    return true;
  }

  /** Returns whether the second side runs. */
  public boolean otherwise() {
    Fork fork = (Fork) frames.get(frames.size() - 1);
    if (fork.condition instanceof Datum datum) {
      return !datum.truth();
    }
    Map<Slot, @Nullable Term> values = before(fork);
    for (Map.Entry<Slot, @Nullable Term> entry : values.entrySet()) {
      Term first = journal.read(entry.getKey());
      journal.write(entry.getKey(), entry.getValue());
      entry.setValue(first);
    }
    fork.firstValues = values;
    fork.firstLeft = left;
    left = false;
    return true;
  }

  private Map<Slot, @Nullable Term> before(Fork fork) {
    Map<Slot, @Nullable Term> values = new LinkedHashMap<>();
    journal.recall(fork.mark, journal.mark(), values);
    return values;
  }

  /** Ends a branch, and returns its condition. */
  public Term join() {
    Fork fork = (Fork) pop();
    if (fork.firstValues == null) {
      return fork.condition;
    }
    if (!fork.firstLeft) {
      Map<Slot, @Nullable Term> first = before(fork);
      first.putAll(fork.firstValues);
      for (Map.Entry<Slot, @Nullable Term> entry : first.entrySet()) {
        Slot slot = entry.getKey();
        journal.merge(slot, fork.condition, entry.getValue(), left ? null : journal.read(slot));
      }
    }
    left &= fork.firstLeft;
    journal.release();
    return fork.condition;
  }

  /** Ends the branch of a {@code ?:}; a side that did not run is null. */
  public Term choose(boolean logical, @Nullable Term first, @Nullable Term second) {
    Term condition = join();
    return first == null || second == null
        ? Objects.requireNonNull(first == null ? second : first)
        : Choice.of(condition, first, second, logical);
  }

  /** Starts a chain of {@code &&}, or else of {@code ||}, and returns its neutral value. */
  public boolean begin(boolean all) {
    frames.add(new Junction(all));
    return all;
  }

  /** Adds an operand, and returns its value if it is data, else the one that goes on. */
  public boolean next(Term operand) {
    if (operand instanceof Datum datum) {
      return datum.truth();
    }
    Junction junction = (Junction) frames.get(frames.size() - 1);
    junction.soFar =
        junction.all ? Chain.and(junction.soFar, operand) : Chain.or(junction.soFar, operand);
    return junction.all;
  }

  /** Ends a chain, given its value over data. */
  public Term end(boolean value) {
    Junction junction = (Junction) pop();
    return value == junction.all ? junction.soFar : Term.of(value);
  }

  /** Enters code that jumps end at; {@code merges} says whether its assignments outlive it. */
  public Scope open(boolean logical, boolean merges) {
    Scope scope = new Scope(this, logical, merges);
    frames.add(scope.frame);
    return scope;
  }

  /** Returns whether every path has jumped to the end of a scope that is still open. */
  public boolean hasLeft() {
    return left;
  }

  Frame pop() {
    return frames.remove(frames.size() - 1);
  }

  /** Assigns to a local. */
  public Term set(Local local, Term value) {
    journal.write(new Slot(local, 0), value);
    return value;
  }

  /** Assigns to an element of an array of primitives. */
  public Term set(Object array, int index, Term value) {
    journal.write(new Slot(array, index), value);
    return value;
  }

  /** Starts a compound assignment to a local. */
  public Target target(Local local) {
    return new Target(journal, new Slot(local, 0));
  }

  /** Starts a compound assignment to an element. */
  public Target target(Object array, int index) {
    return new Target(journal, new Slot(array, index));
  }

  /** Does what {@code Arrays.fill} does, up to the end if {@code to} is null. */
  public void fill(Object array, int from, @Nullable Integer to, Term value) {
    for (int k = from; k < (to == null ? Array.getLength(array) : to); k++) {
      set(array, k, value);
    }
  }

  /** Does what {@code Arrays.setAll} does. */
  public void setAll(Object array, IntFunction<Term> generator) {
    for (int k = 0; k < Array.getLength(array); k++) {
      set(array, k, generator.apply(k));
    }
  }

  /** Does what {@code System.arraycopy} does. */
  public void arraycopy(Object source, int from, Object target, int to, int count) {
    Term[] values = new Term[count];
    for (int k = 0; k < count; k++) {
      values[k] = memory.get(source, from + k);
    }
    for (int k = 0; k < count; k++) {
      set(target, to + k, values[k]);
    }
  }

  /** Checks, before an effect that cannot be merged, that the innermost frames rest on data. */
  public Flow requireData(int count) {
    for (Frame frame : frames.subList(frames.size() - count, frames.size())) {
      if (!(frame.guard() instanceof Datum)) {
        throw new Fault(
            "this changes data under a condition that depends on a variable. Only local numbers,"
                + " truth values and elements of local arrays can be assigned there.");
      }
    }
    return this;
  }

  /** Counts the open constructs in which a variable decides whether this code is reached. */
  long conditionsOnVariables() {
    return frames.stream().filter(frame -> !(frame.guard() instanceof Datum)).count();
  }

  /** Returns its argument, so that any expression can follow a check or stand as a statement. */
  public <T> T then(T value) {
    return value;
  }

  /** Evaluates the receiver of a method reference once, and gives it a name. */
  public <T, R> R let(T value, Function<T, R> body) {
    return body.apply(Objects.requireNonNull(value));
  }

  /** Returns the depth that a {@code catch} block {@linkplain #unwind unwinds} to. */
  public int depth() {
    return frames.size();
  }

  /** Drops the frames that an exception has left. */
  public void unwind(int depth, Throwable thrown) {
    if (thrown instanceof Fault fault) {
      throw fault;
    }
    while (frames.size() > depth) {
      if (!(pop().guard() instanceof Datum)) {
        throw new Fault("an exception is thrown under a condition on variables: " + thrown);
      }
    }
  }
}
