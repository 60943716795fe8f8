package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.global.NearlyConvex;
import dev.halfspace.global.ProveGlobally;
import dev.halfspace.global.Spatial;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.presolve.BinaryProducts;
import dev.halfspace.presolve.Tightened;
import java.util.List;
import java.util.Optional;

/** Chooses a method by the model's structure. */
final class Auto implements Strategy {
  /** A convex quadratic in binaries is better made linear while it has so few products a column. */
  private static final double SPARSE = 5;

  /** A nonconvex one is made linear up to this density; beyond it the rows are too many. */
  private static final double DENSE = 50;

  @Override
  public void run(Task task) {
    Convexity convexity = OnConvexForm.convexity(task);
    Task chosen = task;
    Optional<Program> linear =
        task.get(Option.PRESOLVE)
            ? BinaryProducts.linearize(
                convexity.convexForm(), convexity.isConvex() ? SPARSE : DENSE)
            : Optional.empty();
    if (linear.isPresent()) {
      Task extended = task.reformulated(convexity.reformulation()).extendedTo(linear.get());
      Convexity after = OnConvexForm.convexity(extended);
      if (after.isConvex()) {
        chosen = extended;
        convexity = after;
      }
    }
    if (convexity.isConvex()) {
      new OnConvexForm(new ConvexSearch()).run(chosen, convexity);
    } else {
      Strategy proof =
          new NearlyConvex(new OnConvexForm(new ConvexSearch()))
              .then(
                  new ProveGlobally(
                      "The model is not provably convex: " + convexity.reason() + "."));
      new Race(List.of(proof, new Tightened(LocalSearch.THOROUGH.then(new Spatial())))).run(task);
    }
  }
}
