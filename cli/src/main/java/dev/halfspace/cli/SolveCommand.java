package dev.halfspace.cli;

import dev.halfspace.Cause;
import dev.halfspace.Explanation;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.RowValue;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import dev.halfspace.Status;
import dev.halfspace.format.Output;
import dev.halfspace.graph.Program;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code halfspace solve}. */
final class SolveCommand {
  /** An explanation gets this long, plus three times what the solve took. */
  private static final double EXPLAINING_SECONDS = 10;

  private SolveCommand() {}

  static void run(Call call) {
    Options options = call.options();
    Path reportName = call.path(Report.FLAG);
    Path report = reportName == null ? null : Call.writable(reportName);
    Supplier<Program> model = call.model();
    Supervisor supervisor = new Supervisor(options, call.console);
    Answer answer = supervisor.solve(model, false);
    Result result = supervisor.result();
    Map<String, Integer> terms = result == null ? Map.of() : result.terms();
    Explanation explanation = explain(supervisor.program(), answer, options, call.console);
    if (call.has(Call.JSON)) {
      call.console.out.println(json(answer, terms, explanation));
    } else {
      print(answer, call.console.out);
      terms.forEach((name, term) -> call.console.out.println(name + " holds by term " + term));
      if (explanation != null) {
        call.console.out.println(explanation);
      }
    }
    if (report != null) {
      String title = String.valueOf(call.path(0).getFileName());
      List<RowValue> rows = result == null ? List.of() : result.rows();
      try (Output output = new Output(report)) {
        output.add(Report.of(title, answer, rows, terms, explanation));
      }
    }
  }

  /** Explains an infeasible or unbounded model, in what is left of the time limit. */
  private static @Nullable Explanation explain(
      @Nullable Program program, Answer answer, Options options, Console console) {
    if (program == null
        || (answer.status() != Status.INFEASIBLE && answer.status() != Status.UNBOUNDED)) {
      return null;
    }
    double spent = answer.statistics().seconds();
    double seconds =
        Math.min(options.get(Option.TIME_LIMIT) - spent, EXPLAINING_SECONDS + 3 * spent);
    Explanation explanation =
        Explanation.of(
            program,
            options
                .with(Option.TIME_LIMIT, Math.max(0, seconds))
                .withCancellation(console.cancellation));
    return explanation.status() == answer.status() ? explanation : null;
  }

  private static Map<String, Double> values(Answer answer) {
    Solution solution = answer.solution();
    return solution == null ? Map.of() : solution.values();
  }

  private static Json json(
      Answer answer, Map<String, Integer> terms, @Nullable Explanation explanation) {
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
    Json json =
        new Json()
            .put("status", answer.status().toString())
            .put("objective", answer.objective())
            .put("bound", answer.bound())
            .put("message", answer.message())
            .put("variables", variables)
            .put("statistics", statistics);
    if (!terms.isEmpty()) {
      Json holding = new Json();
      terms.forEach((name, term) -> holding.put(name, (double) term));
      json.put("terms", holding);
    }
    if (explanation != null) {
      json.put("causes", explanation.causes().stream().map(Cause::toString).toList());
      json.put("irreducible", explanation.irreducible());
    }
    return json;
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
