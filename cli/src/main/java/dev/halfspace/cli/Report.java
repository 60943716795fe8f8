package dev.halfspace.cli;

import dev.halfspace.Explanation;
import dev.halfspace.Progress;
import dev.halfspace.RowValue;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One self-contained page about a solve. It holds no script, and every name in it is escaped. */
final class Report {
  static final String FLAG = "--report";

  private static final int MOST_LINES = 1000;

  /** A row binds when its slack is at most this, relative to its value. */
  private static final double BINDING = 1e-6;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; --point: #1f6fc5; --bound: #c4620a; --line: #8884; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.5rem; overflow-wrap: anywhere; } h2 { font-size: 1.1rem; margin-top: 2rem; }
      table { border-collapse: collapse; width: 100%; }
      th, td { padding: .2rem .5rem; border-bottom: 1px solid var(--line); text-align: right;
        font-variant-numeric: tabular-nums; }
      tr > :first-child, .words td, .words th { text-align: left; overflow-wrap: anywhere; }
      meter { width: 12rem; } svg { width: 100%; } text { font-size: 13px; fill: currentColor; }
      path { fill: none; stroke-width: 2; } line { stroke: var(--line); }
      path.point { stroke: var(--point); } path.bound { stroke: var(--bound); stroke-dasharray: 6 3; }
      text.point, circle.point { fill: var(--point); } text.bound, circle.bound { fill: var(--bound); }
      </style>
      """;

  private final StringBuilder page = new StringBuilder(HEAD);

  private Report() {}

  static String of(
      String title, Answer answer, Map<String, Integer> terms, @Nullable Explanation explanation) {
    Report report = new Report();
    report.element("title", title).page.append("</head><body>\n");
    report.element("h1", title + ": " + answer.status()).element("p", answer.message());
    report.summary(answer);
    if (explanation != null) {
      report.causes(explanation);
    }
    String plot = BoundsPlot.of(answer.statistics().history(), answer.statistics().seconds());
    if (!plot.isEmpty()) {
      report.element("h2", "The bounds over time").page.append(plot);
    }
    report.work(answer.statistics());
    Solution solution = answer.solution();
    if (solution != null) {
      report.bindingRows(answer.rows());
      report.section(
          "Disjunctions",
          List.of("constraint", "term that holds, from 0"),
          List.copyOf(terms.entrySet()),
          term -> List.of(term.getKey(), term.getValue().toString()));
      report.section(
          "Variables",
          List.of("variable", "value"),
          List.copyOf(solution.values().entrySet()),
          value -> List.of(value.getKey(), Figures.brief(value.getValue())));
    }
    return report.page.append("</body></html>\n").toString();
  }

  private void summary(Answer answer) {
    double gap = new Progress(0, answer.objective(), answer.bound()).gap();
    page.append("<table>\n");
    line("td", List.of("objective", Figures.brief(answer.objective())));
    line("td", List.of("bound", Figures.brief(answer.bound())));
    line("td", List.of("gap", Double.isFinite(gap) ? Figures.fixed(100 * gap) + "%" : "-"));
    line("td", List.of("seconds", Figures.fixed(answer.statistics().seconds())));
    page.append("</table>\n");
  }

  private void causes(Explanation explanation) {
    element("h2", "Why").element("p", explanation.heading()).page.append("<div class=\"words\">");
    table(
        List.of("cause", "source"),
        explanation.causes(),
        cause ->
            List.of(
                cause.description(),
                cause.file().isEmpty() ? "" : cause.file() + ":" + cause.line()));
    page.append("</div>\n");
  }

  private void work(Statistics statistics) {
    Map<String, Double> phases = new LinkedHashMap<>(statistics.phases());
    double booked = phases.values().stream().mapToDouble(Double::doubleValue).sum();
    phases.put("other", Math.max(0, statistics.seconds() - booked));
    element("h2", "Where the time went").page.append("<table>\n");
    line("th", List.of("work", "share", "seconds"));
    phases.forEach(
        (phase, seconds) -> {
          page.append("<tr>");
          element("td", phase).page.append("<td><meter value=\"");
          page.append(Figures.fixed(seconds / Math.max(booked, statistics.seconds())))
              .append("\"></meter></td>");
          element("td", Figures.fixed(seconds)).page.append("</tr>\n");
        });
    page.append("</table>\n");
    element(
        "p",
        "Master problems: "
            + statistics.iterations()
            + ". Nodes: "
            + statistics.nodes()
            + ". NLPs: "
            + statistics.nlpSolves()
            + ".");
  }

  private void bindingRows(List<RowValue> rows) {
    List<RowValue> binding = new ArrayList<>(rows);
    binding.removeIf(row -> row.slack() > BINDING * Math.max(1, Math.abs(row.value())));
    binding.sort(
        Comparator.comparingDouble(row -> Double.isNaN(row.dual()) ? 1 : -Math.abs(row.dual())));
    section(
        "Binding rows",
        List.of("row", "value", "dual"),
        binding,
        row -> List.of(row.name(), Figures.brief(row.value()), Figures.brief(row.dual())));
    if (!binding.isEmpty()) {
      element("p", "A dual is the objective's slope in the row's limit, with the integers fixed.");
    }
  }

  private <T> void section(
      String title, List<String> heads, List<T> items, Function<T, List<String>> cells) {
    if (!items.isEmpty()) {
      element("h2", title).table(heads, items, cells);
    }
  }

  private <T> void table(List<String> heads, List<T> items, Function<T, List<String>> cells) {
    page.append("<table>\n");
    line("th", heads);
    items.stream().limit(MOST_LINES).forEach(item -> line("td", cells.apply(item)));
    page.append("</table>\n");
    if (items.size() > MOST_LINES) {
      element("p", "These are the first " + MOST_LINES + " of " + items.size() + ".");
    }
  }

  private void line(String tag, List<String> cells) {
    page.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    page.append("</tr>\n");
  }

  /** All text enters the page here, and never as an attribute. */
  private Report element(String tag, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    page.append('<').append(tag).append('>').append(escaped).append("</").append(tag).append('>');
    return this;
  }
}
