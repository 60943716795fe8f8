package dev.halfspace;

import static dev.halfspace.problem.Expressions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that holds the solver can rely on. */
class HostTest {
  /** A market split with squared misses: points come at once, and a proof takes hours. */
  private static Problem endless() {
    Random random = new Random(1);
    ProblemBuilder model = new ProblemBuilder("split");
    Variable[] x =
        IntStream.range(0, 50).mapToObj(j -> model.binary("x" + j)).toArray(Variable[]::new);
    List<Expression> misses = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int[] a = random.ints(x.length, 1, 100).toArray();
      misses.add(
          sum(x.length, j -> x[j].times(a[j]))
              .minus(Math.floor(IntStream.of(a).sum() / 2.0))
              .squared());
    }
    return model.minimize(sum(misses)).build();
  }

  private static Problem nearest(double target) {
    ProblemBuilder model = new ProblemBuilder("nearest");
    return model.minimize(model.integer("n", -1000, 1000).minus(target).squared()).build();
  }

  /** Acts once the search has improved on the start point twice, and so is in the engine. */
  private static Options inSearch(int threads, Runnable action) {
    return Options.defaults()
        .with(Option.THREADS, threads)
        .withListener(
            new Listener() {
              private int points;

              @Override
              public void incumbent(Solution solution) {
                if (++points == 3) {
                  action.run();
                }
              }
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aHandleEndsTheSolveWithItsBestPoint(int threads) {
    Cancellation handle = new Cancellation();
    Result result =
        Halfspace.solve(endless(), inSearch(threads, handle::cancel).withCancellation(handle));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(result.solutions()).extracting(Solution::objective).hasSizeGreaterThan(2).isSorted();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptEndsTheSolveAndStaysSet(int threads) {
    Result result =
        Halfspace.solve(endless(), inSearch(threads, Thread.currentThread()::interrupt));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(result.hasSolution()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aListenersExceptionReachesTheCaller(int threads) {
    RuntimeException thrown = new IllegalStateException("from the listener");
    Options options =
        inSearch(
            threads,
            () -> {
              throw thrown;
            });
    assertThatThrownBy(() -> Halfspace.solve(endless(), options)).isSameAs(thrown);
    assertThat(Halfspace.solve(nearest(2.2)).value("n")).isEqualTo(2);
  }

  @Test
  void aSweepKeepsItsOrder() {
    List<Problem> problems = IntStream.range(0, 40).mapToObj(k -> nearest(k + 0.3)).toList();
    assertThat(Halfspace.solveAll(problems, Options.defaults(), 4))
        .extracting(result -> (int) result.value("n"))
        .containsExactlyElementsOf(IntStream.range(0, 40).boxed().toList());
  }

  @Test
  void whatIsNearlyAModelSaysWhatIsMissing() {
    ProblemBuilder builder = new ProblemBuilder("plant");
    builder.binary("open");
    assertThatThrownBy(() -> Halfspace.solve(builder)).hasMessageContaining("build()");
    assertThatThrownBy(() -> Halfspace.solve("plant.nl")).hasMessageContaining("Problem.read");
    assertThat(builder.build()).hasToString("plant: 1 variables, 0 constraints");
  }

  @Test
  void aBadModelEndsItsSweep() {
    assertThatThrownBy(
            () -> Halfspace.solveAll(List.of(endless(), "no model"), Options.defaults(), 2))
        .isInstanceOf(ModelException.class);
  }
}
