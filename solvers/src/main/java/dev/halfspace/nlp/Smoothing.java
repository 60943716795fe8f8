package dev.halfspace.nlp;

import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program whose optimum may lie where a root has no derivative, such as a cone's apex. It
 * follows smooth programs that come ever closer, the last within a fraction of the tolerance.
 */
final class Smoothing {
  private static final double FIRST_BLUR = 1e-2;
  private static final double SHARPENING = 30;
  private static final double LAST_BLUR_SHARE = 0.02;
  private static final int STAGE_ITERATIONS = 100;

  private final Program program;
  private final double tolerance;
  private final Attempt.Engine engine;
  private @Nullable List<NlpSolver> stages;

  Smoothing(Program program, double tolerance, Attempt.Engine engine) {
    this.program = program;
    this.tolerance = tolerance;
    this.engine = engine;
  }

  /** Returns the last stage's result with all the stages' iterations, or null without any root. */
  @Nullable NlpResult solve(double[] lower, double[] upper, double[] start, Budget budget) {
    NlpResult result = null;
    int iterations = 0;
    for (NlpSolver stage : stages()) {
      result =
          result == null
              ? stage.solve(lower, upper, start, budget)
              : stage.solve(lower, upper, result, budget);
      iterations += result.iterations();
      if (!result.isSettled()) {
        break;
      }
    }
    return result == null ? null : result.with(result.status(), iterations);
  }

  private List<NlpSolver> stages() {
    if (stages == null) {
      stages = new ArrayList<>();
      double last = LAST_BLUR_SHARE * tolerance;
      for (double blur = FIRST_BLUR; blur * SHARPENING > last; blur /= SHARPENING) {
        Program smooth = Rewrites.blurred(program, Math.max(blur, last));
        if (smooth == null) {
          break;
        }
        NlpSolver stage = new PresolvingSolver(smooth, tolerance, engine, null);
        stage.limitIterations(STAGE_ITERATIONS);
        stages.add(stage);
      }
    }
    return stages;
  }
}
