package dev.halfspace.cli;

import dev.halfspace.Result;
import dev.halfspace.RowValue;
import dev.halfspace.Solution;
import dev.halfspace.Statistics;
import dev.halfspace.Status;
import dev.halfspace.Stop;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the command reports: a {@link Result}, or what was known when it stopped waiting for one.
 *
 * @param bound NaN when there is none
 * @param rows empty unless the duals were asked for
 */
record Answer(
    Status status,
    Stop stop,
    String message,
    @Nullable Solution solution,
    double bound,
    Statistics statistics,
    List<RowValue> rows) {

  static Answer of(Result result, List<RowValue> rows) {
    Solution best = result.hasSolution() ? result.solution() : null;
    return new Answer(
        result.status(),
        result.stop(),
        result.message(),
        best,
        result.bound(),
        result.statistics(),
        rows);
  }

  static Answer unfinished(
      Stop stop, String message, @Nullable Solution best, double bound, double seconds) {
    Statistics none = new Statistics(seconds, 0, 0, 0, 0, 0, Map.of(), Map.of(), List.of());
    return new Answer(
        best == null ? Status.UNKNOWN : Status.FEASIBLE,
        stop,
        message,
        best,
        bound,
        none,
        List.of());
  }

  double objective() {
    return solution == null ? Double.NaN : solution.objective();
  }
}
