package dev.halfspace.method;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.global.Enclosure;
import dev.halfspace.global.GlobalOa;
import dev.halfspace.global.Spatial;
import dev.halfspace.global.Strengthened;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.logic.LogicBasedOa;
import dev.halfspace.logic.SteepestDescent;
import dev.halfspace.presolve.Tightened;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.method.Admm;
import dev.halfspace.qubo.method.Sampling;
import dev.halfspace.search.LpPhase;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.QuadraticCuts;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Starts;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.SupportingCuts;
import dev.halfspace.search.benders.BendersCuts;
import dev.halfspace.search.benders.SurrogateCuts;
import dev.halfspace.search.level.BundleCuts;
import dev.halfspace.search.level.LevelProjection;
import dev.halfspace.search.level.LevelSearch;
import dev.halfspace.search.nlptree.NlpTree;
import dev.halfspace.search.scout.CenterCut;
import dev.halfspace.search.scout.FeasibilityPump;
import dev.halfspace.search.scout.Scout;
import dev.halfspace.search.tree.SingleTree;
import dev.halfspace.unbounded.Rays;

/** What each named method is made of. */
public final class Presets {
  private Presets() {}

  /** Runs a method, and then the checks that follow every one. */
  public static void solve(Method method, Task task) {
    of(method).run(task);
    Rays.review(task);
    Enclosure.review(task);
  }

  public static Strategy of(Method method) {
    return switch (method) {
      case AUTO -> new Auto();

      case OA -> convex(new Strengthened(withChosenCuts(), MultiTree::new, false));

      case LP_NLP -> convex(new Strengthened(Recipe.outerApproximation(), SingleTree::new, false));

      case NLP_BB -> convex(nlpBranchAndBound());

      case GBD -> convex(new MultiTree(benders()));

      case PSC -> convex(new MultiTree(partialSurrogate()));

      case ROA -> convex(new MultiTree(regularised()));

      case RLP_NLP -> convex(new SingleTree(regularised()));

      case LEVEL_BUNDLE -> convex(levelBundle());

      case PUMP -> convex(Scout.before(Recipe.outerApproximation(), FeasibilityPump::new));

      case CENTER_CUT -> convex(Presets::centerCut);

      case GOA -> new Tightened(new GlobalOa(MultiTree::new));

      case GLP_NLP -> new Tightened(new GlobalOa(SingleTree::new));

      case SPATIAL -> new Tightened(new Spatial());

      case LOA ->
          task ->
              new OnConvexForm(new MultiTree(LogicBasedOa.recipe(task)))
                  .run(task.with(task.options().with(Option.TIGHTEN, false)));

      case DSDA -> SteepestDescent.over(of(Method.AUTO));

      case LOCAL -> Presets::local;

      case ECP -> convex(new MultiTree(cuttingPlanes()));

      case ESH -> convex(new MultiTree(supportingHyperplanes()));

      case ANNEAL -> new Sampling(Samplers.ANNEAL);
      case QAOA -> new Sampling(Samplers.QAOA);
      case VQE -> new Sampling(Samplers.VQE);
      case ADMM -> Admm::run;
    };
  }

  private static Strategy convex(Strategy method) {
    return new OnConvexForm(method.then(new SpatialFallback()));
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

  private static Recipe withChosenCuts() {
    return Recipe.outerApproximation()
        .withCuts(QuadraticCuts::ifAsked)
        .thenStart(QuadraticCuts::start);
  }

  /** Cuts settle the leaves whose NLPs fail or have no multipliers. */
  private static Strategy nlpBranchAndBound() {
    Strategy tree = NlpTree::search;
    return tree.then(new MultiTree(Recipe.outerApproximation()));
  }

  /** At a kink, NLPs call an oracle a hundred times as often as a bundle method does. */
  private static void local(Task task) {
    if (task.program().mayHaveKinks()) {
      Convexity convexity = OnConvexForm.convexity(task);
      if (convexity.isConvex()) {
        new OnConvexForm(levelBundle()).run(task.heuristic(), convexity);
        task.explain("The bundle method ran as a heuristic, and sought no proof.");
        return;
      }
    }
    new Tightened(LocalSearch.THOROUGH).run(task);
  }

  /** As published it needs no NLP to begin with. */
  static void centerCut(Task task) {
    Recipe recipe = Recipe.outerApproximation();
    Scout.before(
            task.get(Option.PRESOLVE) ? recipe : recipe.withStart(Starts::startPoint),
            CenterCut::new)
        .run(task);
  }

  private static Recipe benders() {
    return Recipe.outerApproximation()
        .withFormulation(BendersCuts::formulation)
        .withCuts(BendersCuts::new)
        .thenStart(BendersCuts::start);
  }

  private static Recipe partialSurrogate() {
    return Recipe.outerApproximation()
        .unlifted()
        .withCuts(SurrogateCuts::new)
        .thenStart(QuadraticCuts::start);
  }

  private static Recipe regularised() {
    return Recipe.outerApproximation().withTrialPoints(LevelProjection::new);
  }

  static Strategy levelBundle() {
    return LevelSearch.with(
        cuttingPlanes()
            .withStart(BundleCuts::start)
            .withCuts(BundleCuts::new)
            .withSubproblem(BundleCuts::subproblem));
  }

  private static Recipe supportingHyperplanes() {
    return cuttingPlanes().withCuts(SupportingCuts::new).thenStart(LpPhase::run);
  }
}
