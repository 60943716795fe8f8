package dev.halfspace.cli;

import dev.halfspace.Explanation;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.format.Output;
import dev.halfspace.graph.Program;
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
    Path report = reportName == null ? null : page(reportName);
    Supplier<Program> model = call.model();
    Supervisor supervisor = new Supervisor(options, call.console);
    Answer answer = supervisor.solve(model, report != null);
    Result result = supervisor.result();
    Map<String, Integer> terms = result == null ? Map.of() : result.terms();
    Explanation explanation = explain(supervisor.program(), answer, options, call.console);
    if (call.has(Call.JSON)) {
      call.console.out.println(Printout.json(answer, terms, explanation));
    } else {
      Printout.print(answer, terms, explanation, call.console.out);
    }
    if (report != null) {
      String title = String.valueOf(call.path(0).getFileName());

      try (Output output = new Output(report)) {
        output.add(Report.of(title, answer, terms, explanation));
      }
    }
  }

  /** A slip in the order of the arguments must not overwrite a model. */
  private static Path page(Path file) {
    if (!List.of("html", "htm").contains(ModelFiles.extension(file))) {
      throw new WrongCall(file + ": the name of a report ends in .html.");
    }
    return Call.writable(file);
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
}
