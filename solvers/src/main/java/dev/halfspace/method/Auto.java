package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.global.Enumeration;
import dev.halfspace.global.NearlyConvex;
import dev.halfspace.global.ProveGlobally;
import dev.halfspace.global.Spatial;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.presolve.BinaryProducts;
import dev.halfspace.presolve.SwitchedTerms;
import dev.halfspace.presolve.Tightened;
import java.util.List;
import java.util.Optional;

/** Chooses a method by the model's structure. */
final class Auto implements Strategy {
  /** A convex quadratic in binaries is better made linear while it has so few products a column. */
  private static final double SPARSE = 5;

  /** A nonconvex one is made linear up to this density; beyond it the rows are too many. */
  private static final double DENSE = 50;

  private static final OnConvexForm CONVEX = new OnConvexForm(new ConvexSearch());

  @Override
  public void run(Task task) {
    Convexity convexity = OnConvexForm.convexity(task);
    if (convexity.isConvex()) {
      Task convex = task.reformulated(convexity.reformulation());
      Optional<Program> linear =
          task.get(Option.PRESOLVE)
              ? BinaryProducts.linearize(convex.program(), SPARSE)
              : Optional.empty();
      new Tightened(new ConvexSearch()).run(linear.map(convex::extendedTo).orElse(convex));
    } else if (!(task.get(Option.PRESOLVE) && runsWithoutProducts(task))) {
      Strategy proof =
          new NearlyConvex(CONVEX)
              .then(
                  new ProveGlobally(
                      "The model is not provably convex: " + convexity.reason() + "."));
      Strategy points = new Tightened(LocalSearch.THOROUGH.then(new Spatial()));
      new Enumeration().then(new Race(List.of(proof, points))).run(task);
    }
  }

  /** Runs the convex search if only products with binaries stand in its way. */
  private static boolean runsWithoutProducts(Task task) {
    Optional<Program> linear = BinaryProducts.linearize(task.program(), DENSE);
    return (linear.isPresent() && runsIfConvex(task, linear.get()))
        || SwitchedTerms.rewrite(linear.orElse(task.program()), DENSE)
            .map(switched -> runsIfConvex(task, switched))
            .orElse(false);
  }

  private static boolean runsIfConvex(Task task, Program extension) {
    Task extended = task.extendedTo(extension);
    Convexity convexity = OnConvexForm.convexity(extended);
    if (convexity.isConvex()) {
      CONVEX.run(extended, convexity);
    }
    return convexity.isConvex();
  }
}
