package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.format.Input;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.problem.ModelException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a benchmark's answers against the best known values. */
final class Referee {
  enum Verdict {
    SOLVED,
    FEASIBLE,
    NONE,
    FAILED,
    WRONG;

    @Override
    public String toString() {
      return this == WRONG ? name() : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Room for the tolerances under which the known values were found. */
  private static final double REFERENCE_ERROR = 5e-4;

  private final Map<String, String> known = new HashMap<>();
  private final Options options;

  /** Reads the columns {@code name} and {@code primal}: a number, infeasible or unbounded. */
  Referee(@Nullable Path file, Options options) {
    this.options = options;
    if (file == null) {
      return;
    }
    List<List<String>> table = Input.text(file).lines().map(Referee::cells).toList();
    int name = table.isEmpty() ? -1 : table.get(0).indexOf("name");
    int primal = table.isEmpty() ? -1 : table.get(0).indexOf("primal");
    if (name < 0 || primal < 0) {
      throw new ModelException(file + ":1: expected a header with the columns name and primal.");
    }
    for (int line = 1; line < table.size(); line++) {
      List<String> row = table.get(line);
      String value = row.size() > Math.max(name, primal) ? row.get(primal) : "";
      if (!value.matches("|infeasible|unbounded|[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        throw new ModelException(file + ":" + (line + 1) + ": '" + value + "' is not a number.");
      }
      if (!value.isEmpty()) {
        known.put(row.get(name), value);
      }
    }
  }

  /** Splits at the commas that stand outside quotes. */
  private static List<String> cells(String line) {
    return Arrays.stream(line.split(",(?=[^\"]*(\"[^\"]*\"[^\"]*)*$)", -1))
        .map(cell -> cell.replace("\"", "").strip())
        .toList();
  }

  Verdict judge(String name, Path model, Trial trial) {
    String reference = known.get(name);
    if (reference != null && !trial.status().isEmpty() && isRefuted(trial, reference, model)) {
      return Verdict.WRONG;
    }
    return switch (trial.status()) {
      case "optimal", "infeasible", "unbounded" -> Verdict.SOLVED;
      case "feasible" -> Verdict.FEASIBLE;
      case "unknown" -> Verdict.NONE;
      default -> Verdict.FAILED;
    };
  }

  private boolean isRefuted(Trial trial, String reference, Path model) {
    if (trial.status().equals("infeasible") || trial.status().equals("unbounded")) {
      return !trial.status().equals(reference);
    }
    if (reference.equals("infeasible") || reference.equals("unbounded")) {
      return Double.isFinite(reference.equals("infeasible") ? trial.objective() : trial.bound());
    }
    double primal = Double.parseDouble(reference);
    double sign = ModelFiles.read(model).objective().sign();
    double slack = REFERENCE_ERROR * Math.max(1, Math.abs(primal));
    double gap =
        options.get(Option.REL_GAP) * Math.abs(trial.objective()) + options.get(Option.ABS_GAP);
    return sign * (trial.bound() - primal) > slack
        || (trial.status().equals("optimal") && sign * (trial.objective() - primal) > gap + slack);
  }
}
