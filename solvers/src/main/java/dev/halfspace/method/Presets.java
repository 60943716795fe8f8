package dev.halfspace.method;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.global.GlobalOa;
import dev.halfspace.global.Spatial;
import dev.halfspace.global.Strengthened;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.logic.LogicBasedOa;
import dev.halfspace.logic.SteepestDescent;
import dev.halfspace.presolve.Tightened;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.method.Admm;
import dev.halfspace.qubo.method.Sampling;
import dev.halfspace.search.LpPhase;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.SingleTree;
import dev.halfspace.search.Starts;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.SupportingCuts;

/** What each named method is made of. */
public final class Presets {
  private Presets() {}

  public static Strategy of(Method method) {
    return switch (method) {
      case AUTO -> new Auto();

      case OA ->
          new OnConvexForm(new Strengthened(Recipe.outerApproximation(), MultiTree::new, false));

      case LP_NLP ->
          new OnConvexForm(new Strengthened(Recipe.outerApproximation(), SingleTree::new, false));

      case GOA -> new Tightened(new GlobalOa(MultiTree::new));

      case GLP_NLP -> new Tightened(new GlobalOa(SingleTree::new));

      case SPATIAL -> new Tightened(new Spatial());

      case LOA ->
          task ->
              new OnConvexForm(new MultiTree(LogicBasedOa.recipe(task)))
                  .run(task.with(task.options().with(Option.TIGHTEN, false)));

      case DSDA -> SteepestDescent.over(of(Method.AUTO));

      case LOCAL -> new Tightened(LocalSearch.THOROUGH);

      case ECP -> new OnConvexForm(new MultiTree(cuttingPlanes()));

      case ESH -> new OnConvexForm(new MultiTree(supportingHyperplanes()));

      case ANNEAL -> new Sampling(Samplers.ANNEAL);
      case QAOA -> new Sampling(Samplers.QAOA);
      case VQE -> new Sampling(Samplers.VQE);
      case ADMM -> Admm::run;
      default -> task -> task.explain("The method " + method + " is not built yet.");
    };
  }

  /**
   * Westerlund and Pettersson, "An extended cutting plane method for solving convex MINLP
   * problems".
   */
  private static Recipe cuttingPlanes() {
    return Recipe.outerApproximation()
        .withStart(Starts::startPoint)
        .withSubproblem(Subproblem::none);
  }

  private static Recipe supportingHyperplanes() {
    return cuttingPlanes().withCuts(SupportingCuts::new).thenStart(LpPhase::run);
  }
}
