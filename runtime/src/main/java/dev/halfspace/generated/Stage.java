package dev.halfspace.generated;

import dev.halfspace.graph.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one build, in the parts that generated code calls. */
public final class Stage {
  /** The variables, and arrays that hold expressions. */
  public final Memory memory = new Memory();

  /** Branches and jumps that may depend on variables. */
  public final Flow flow = new Flow(memory);

  /** Lists and maps that hold expressions. */
  public final Containers containers = new Containers(flow);

  /** Records that hold expressions. */
  public final Records records = new Records(this);

  /** The checks on what is handed to code on data. */
  public final Border border = new Border(this);

  /** Comparisons. */
  public final Conditions conditions = new Conditions(this);

  /** The methods of {@code Algebra}. */
  public final Aggregates algebra = new Aggregates(this);

  /** Calls that may have variables among their arguments or in their result. */
  public final Calls calls = new Calls(this);

  /** Members that generated code cannot name. */
  public final Members members = new Members(this);

  final BackReferences backReferences = new BackReferences(memory);
  final ConvexClaims claims = new ConvexClaims();

  /** The class whose code runs, the calls that led there, and the loops around. */
  Companion companion;

  Site site = new Site(Source.NONE);
  Place.@Nullable Indices indices;

  Stage(Companion companion) {
    this.companion = companion;
  }

  /** Starts a stream over a stream, an array, an iterable, or the entries of a map. */
  public Pipeline stream(Object source) {
    return Pipeline.of(this, source);
  }

  /** Enters a loop whose index goes into the names of rows. */
  public void enterLoop() {
    indices = new Place.Indices(indices, -1);
  }

  /** Starts a round of the innermost loop. */
  public void round(long index) {
    indices = new Place.Indices(Objects.requireNonNull(indices).outer(), index);
  }

  /** Starts a round of a loop that has no index of its own. */
  public void nextRound() {
    round(Objects.requireNonNull(indices).index() + 1);
  }

  /** Leaves the innermost loop. */
  public void leaveLoop() {
    indices = Objects.requireNonNull(indices).outer();
  }

  /** Returns what a method throws that the processor could not translate. */
  public Error fault(String message) {
    return new Fault(message);
  }

  Place place(int line, int column) {
    return new Place(site.inner(companion.file(), line, column), indices);
  }
}
