package dev.halfspace.cli;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.problem.ModelException;
import dev.halfspace.reformulate.Lowering;
import java.util.List;

/** {@code halfspace check}. */
final class CheckCommand {
  private CheckCommand() {}

  static void run(Call call) {
    try {
      describe(call.model().get(), call);
    } catch (CompileFailure e) {
      refuse(e.diagnostics(), call);
      throw e;
    } catch (ModelException e) {
      refuse(List.of(String.valueOf(e.getMessage())), call);
      throw e;
    }
  }

  private static void refuse(List<String> diagnostics, Call call) {
    if (call.has(Call.JSON)) {
      call.console.out.println(new Json().put("valid", false).put("diagnostics", diagnostics));
    }
  }

  private static void describe(Program program, Call call) {
    Convexity convexity = Convexity.of(Lowering.lower(program, Disjunctions.AUTO).program(), false);
    int integers = program.integerColumns().length;
    int binaries = (int) program.columns().stream().filter(Column::isBinary).count();
    int nonlinear = (int) program.rows().stream().filter(row -> !row.isLinear()).count();
    int logical = program.constraintCount() - program.rows().size();
    String sense = program.objective().maximize() ? "maximize" : "minimize";
    boolean linearObjective = program.objective().body().isAffine();
    if (call.has(Call.JSON)) {
      Json json = new Json().put("valid", true).put("convex", convexity.isConvex());
      if (!convexity.isConvex()) {
        json.put("reason", convexity.reason());
      }
      json.put("variables", program.variableCount())
          .put("binary_variables", binaries)
          .put("integer_variables", integers - binaries)
          .put("constraints", program.constraintCount())
          .put("nonlinear_constraints", nonlinear)
          .put("logical_constraints", logical)
          .put("sense", sense)
          .put("nonlinear_objective", !linearObjective)
          .put("diagnostics", call.warnings);
      call.console.out.println(json);
      return;
    }
    call.console.out.print(
        """
        variables    %s (%s continuous, %s binary, %s integer)
        constraints  %s (%s linear, %s nonlinear, %s logical)
        objective    %s, %s
        convex       %s
        """
            .formatted(
                program.variableCount(),
                program.variableCount() - integers,
                binaries,
                integers - binaries,
                program.constraintCount(),
                program.rows().size() - nonlinear,
                nonlinear,
                logical,
                sense,
                linearObjective ? "linear" : "nonlinear",
                convexity.isConvex() ? "yes" : "not proven: " + convexity.reason()));
  }
}
