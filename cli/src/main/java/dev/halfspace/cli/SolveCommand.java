package dev.halfspace.cli;

import dev.halfspace.Options;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import dev.halfspace.graph.Program;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Supplier;

/** {@code halfspace solve}. */
final class SolveCommand {
  private SolveCommand() {}

  static void run(Call call) {
    Options options = call.options();
    Supplier<Program> model = call.model();
    Supervisor supervisor = new Supervisor(options, call.console);
    Answer answer = supervisor.solve(model, false);
    if (call.has(Call.JSON)) {
      call.console.out.println(json(answer));
    } else {
      print(answer, call.console.out);
    }
  }

  private static Map<String, Double> values(Answer answer) {
    Solution solution = answer.solution();
    return solution == null ? Map.of() : solution.values();
  }

  private static Json json(Answer answer) {
    Json variables = new Json();
    values(answer).forEach(variables::put);
    Statistics work = answer.statistics();
    Json statistics =
        new Json()
            .put("seconds", Math.rint(work.seconds() * 1e4) / 1e4)
            .put("iterations", (double) work.iterations())
            .put("nodes", (double) work.nodes())
            .put("nlp_solves", (double) work.nlpSolves())
            .put("infeasible_nlps", (double) work.infeasibleNlps())
            .put("oracle_calls", (double) work.oracleCalls());
    work.figures().forEach(statistics::put);
    return new Json()
        .put("status", answer.status().toString())
        .put("objective", answer.objective())
        .put("bound", answer.bound())
        .put("message", answer.message())
        .put("variables", variables)
        .put("statistics", statistics);
  }

  private static void print(Answer answer, PrintStream out) {
    out.println("status     " + answer.status());
    if (answer.solution() != null) {
      out.println("objective  " + Figures.brief(answer.objective()));
    }
    if (Double.isFinite(answer.bound())) {
      out.println("bound      " + Figures.brief(answer.bound()));
    }
    out.println(answer.message());
    answer
        .statistics()
        .figures()
        .forEach((name, value) -> out.println(name + "  " + Figures.brief(value)));
    Map<String, Double> values = values(answer);
    int width = 0;
    for (String name : values.keySet()) {
      width = Math.max(width, name.length());
    }
    out.print(values.isEmpty() ? "" : "\n");
    for (Map.Entry<String, Double> entry : values.entrySet()) {
      out.println(Figures.left(entry.getKey(), width + 1) + "= " + Figures.brief(entry.getValue()));
    }
  }
}
