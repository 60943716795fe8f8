package dev.halfspace.cli;

import dev.halfspace.Cause;
import dev.halfspace.Explanation;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code halfspace solve} prints: JSON for programs, and text for people. */
final class Printout {
  private Printout() {}

  private static Map<String, Double> values(Answer answer) {
    Solution solution = answer.solution();
    return solution == null ? Map.of() : solution.values();
  }

  static Json json(Answer answer, Map<String, Integer> terms, @Nullable Explanation explanation) {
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
            .put("stop", word(answer.stop()))
            .put("message", answer.message())
            .put("variables", variables)
            .put("statistics", statistics);
    if (!terms.isEmpty()) {
      Json holding = new Json();
      terms.forEach((name, term) -> holding.put(name, (double) term));
      json.put("terms", holding);
    }
    if (explanation != null) {
      json.put("causes", explanation.causes().stream().map(Printout::json).toList());
      json.put("irreducible", explanation.irreducible());
    }
    return json;
  }

  private static Json json(Cause cause) {
    Json json =
        new Json()
            .put("kind", word(cause.kind()))
            .put("name", cause.name())
            .put("description", cause.description());
    return cause.file().isEmpty() ? json : json.put("file", cause.file()).put("line", cause.line());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static void print(
      Answer answer,
      Map<String, Integer> terms,
      @Nullable Explanation explanation,
      PrintStream out) {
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
    terms.forEach((name, term) -> out.println(name + " holds by term " + term));
    if (explanation != null) {
      out.println(explanation);
    }
  }
}
