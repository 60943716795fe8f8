package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.global.ProveGlobally;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Knob;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.BinaryProducts;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.SingleTree;
import java.util.List;
import dev.halfspace.search.TunedStart;
import java.util.Optional;

/** Chooses a method by the model's structure. */
final class Auto implements Strategy {
  /** A convex quadratic in binaries is better made linear while it has so few products a column. */
  private static final double SPARSE = Knob.of("sparse", 5);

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
      new OnConvexForm(Auto::convex).run(chosen, convexity);
    } else {
      new ProveGlobally("The model is not provably convex: " + convexity.reason() + ".").run(task);
    }
  }

  private static void convex(Task task) {
    if (holdsKinkedOracle(task.program())) {
      Presets.levelBundle().run(task);
      return;
    }
    Recipe recipe = Recipe.outerApproximation();
    if (task.program().integerColumns().length > 0) {
      recipe = recipe.withStart(TunedStart::run);
    }
    (Knob.of("multi", 0) > 0 ? new MultiTree(recipe) : new SingleTree(recipe)).run(task);
  }

  /** An oracle that is only said to be convex may have kinks, on which an NLP solver stalls. */
  private static boolean holdsKinkedOracle(Program program) {
    List<Node> bodies = program.bodies();
    bodies.removeIf(body -> !body.holdsOracle());
    Tape tape = Tape.of(bodies);
    for (int position = 0; position < tape.size(); position++) {
      if (tape.node(position).op() == Op.ORACLE && tape.node(position).blackBox().isConvex()) {
        return true;
      }
    }
    return false;
  }
}
