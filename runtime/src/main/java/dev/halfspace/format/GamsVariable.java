package dev.halfspace.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Source;
import java.util.List;

/** A variable of a GAMS file: its type gives the bounds that no assignment sets. */
final class GamsVariable {
  static final List<String> TYPES =
      List.of(
          "free",
          "positive",
          "nonnegative",
          "negative",
          "binary",
          "integer",
          "semicont",
          "semiint",
          "sos1",
          "sos2");

  private final String name;
  private final Source source;
  private double lower = Double.NaN;
  private double upper = Double.NaN;
  private double start = Double.NaN;
  String type = "free";

  GamsVariable(String name, Source source) {
    this.name = name;
    this.source = source;
  }

  void assign(String attribute, double value, GamsLexer in) {
    switch (attribute) {
      case "lo" -> lower = value;
      case "up" -> upper = value;
      case "l" -> start = Double.isFinite(value) ? value : Double.NaN;
      case "fx" -> {
        lower = value;
        upper = value;
        start = value;
      }
      case "m", "scale", "prior", "stage" -> {
        if (attribute.equals("prior") && value == POSITIVE_INFINITY) {
          throw in.error("relaxing a variable by an infinite priority is not supported.");
        }
      }
      default -> throw in.error("a variable has no attribute " + Input.quote(attribute) + ".");
    }
    if (lower == POSITIVE_INFINITY || upper == NEGATIVE_INFINITY) {
      throw in.error(Operators.BAD_BOUND);
    }
  }

  void addTo(Draft draft) {
    boolean semi = type.startsWith("semi");
    boolean unlimited = type.equals("free") || type.equals("negative");
    double usualLower = unlimited ? NEGATIVE_INFINITY : semi ? 1 : 0;
    double usualUpper = type.equals("negative") ? 0 : type.equals("binary") ? 1 : POSITIVE_INFINITY;
    Column column =
        new Column(
            name,
            Double.isNaN(lower) ? usualLower : lower,
            Double.isNaN(upper) ? usualUpper : upper,
            type.equals("binary") || type.equals("integer") || type.equals("semiint"),
            start);
    if (semi) {
      Operators.addSemicontinuous(draft, column, source);
    } else {
      draft.add(column);
    }
  }
}
