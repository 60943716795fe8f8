package dev.halfspace.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Terms;
import dev.halfspace.problem.ModelException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads OSiL, after Fourer, Ma and Martin, "OSiL: An Instance Language for Optimization". */
final class OsilReader {
  /** Runs let a tiny file promise a vast model; a file may expand to this, or to its own length. */
  private static final int MAX_EXPANSION = 10_000_000;

  private final XmlCursor xml;
  private final Draft draft;
  private final int limit;
  private final Set<String> columnNames = new HashSet<>();
  private final List<Terms> rows = new ArrayList<>();
  private final List<Terms> objectives = new ArrayList<>();

  OsilReader(Path file) {
    xml = new XmlCursor(file);
    draft = new Draft(Input.stem(file));
    limit = Math.max(MAX_EXPANSION, xml.length);
  }

  Program read() {
    xml.enter("osil");
    Set<String> seen = new HashSet<>();
    while (xml.enter()) {
      if (xml.name().equals("instanceHeader")) {
        xml.skip();
      } else if (xml.name().equals("instanceData") && seen.add(xml.name())) {
        while (xml.enter()) {
          section(seen);
        }
      } else {
        throw xml.unsupported();
      }
    }
    if (!seen.contains("variables")) {
      throw xml.error("the file has no <variables>.");
    }
    xml.leave();
    for (int i = 0; i < rows.size(); i++) {
      Row row = draft.rows().get(i);
      draft.rows().set(i, row.withBody(body(rows.get(i), row.name(), row.source())));
    }
    if (!objectives.isEmpty()) {
      Objective first = draft.objective();
      draft.setObjective(first.withBody(body(objectives.get(0), first.name(), first.source())));
    }
    return draft.build();
  }

  private static Node body(Terms terms, String name, Source source) {
    Node body = terms.sum();
    if (!Constants.areFinite(body)) {
      throw new ModelException(source.prefix() + name + ": " + Operators.UNDEFINED);
    }
    return body;
  }

  private void section(Set<String> seen) {
    if (!seen.add(xml.name())) {
      throw xml.error("<" + xml.name() + "> appears twice.");
    }
    switch (xml.name()) {
      case "variables" -> each("var", "numberOfVariables", this::variable);
      case "objectives" -> each("obj", "numberOfObjectives", this::objective);
      case "constraints" -> each("con", "numberOfConstraints", this::constraint);
      case "linearConstraintCoefficients" -> OsilMatrix.read(xml, rows, columns(), limit);
      case "quadraticCoefficients" -> each("qTerm", "numberOfQuadraticTerms", this::quadratic);
      case "nonlinearExpressions" -> each("nl", "numberOfNonlinearExpressions", this::nonlinear);
      case "specialOrderedSets" -> each("sos", "numberOfSOS", this::orderedSet);
      default -> throw xml.unsupported();
    }
  }

  /** Reads children, each {@code mult} times over, and holds their number against the promise. */
  private void each(String child, String counter, Runnable reader) {
    int promised = xml.text(counter, "").isEmpty() ? -1 : xml.index(counter, 0, limit + 1);
    int found = 0;
    while (xml.enter(child)) {
      int repeats = xml.whole(xml.number("mult", 1), "mult", 1, limit - found + 1);
      boolean repeatable = child.equals("var") || child.equals("con") || child.equals("qTerm");
      if (repeats > 1 && !repeatable) {
        throw xml.error("<" + child + "> cannot be repeated with 'mult'.");
      }
      found += repeats;
      if (promised >= 0 && found > promised) {
        throw xml.error(counter + " is " + promised + ", but there are more.");
      }
      for (int k = 0; k < repeats; k++) {
        reader.run();
      }
      if (repeatable) {
        xml.leave();
      }
    }
    if (found < promised) {
      throw xml.error(counter + " is " + promised + ", but there are " + found + ".");
    }
  }

  private int columns() {
    return draft.columns().size();
  }

  private void variable() {
    xml.allow("name", "type", "lb", "ub", "init", "initString", "mult");
    String type = xml.text("type", "C");
    if (!List.of("C", "B", "I", "D", "J").contains(type)) {
      throw xml.error("the variable type " + Input.quote(type) + " is not supported.");
    }
    double lower = lower(0);
    double upper = upper();
    String name = xml.text("name", "x" + columns());
    boolean binary = type.equals("B");
    Column column =
        new Column(
            columnNames.add(name) ? name : name + "#" + columns(),
            binary ? Math.max(0, lower) : lower,
            binary ? Math.min(1, upper) : upper,
            binary || type.equals("I") || type.equals("J"),
            xml.text("init", "").isEmpty() ? Double.NaN : xml.number("init", Double.NaN));
    if (type.equals("D") || type.equals("J")) {
      Operators.addSemicontinuous(draft, column, xml.source());
    } else {
      draft.add(column);
    }
  }

  private double lower(double usual) {
    double lower = xml.bound("lb", usual);
    if (lower == POSITIVE_INFINITY || upper() == NEGATIVE_INFINITY) {
      throw xml.error(Operators.BAD_BOUND);
    }
    return lower;
  }

  private double upper() {
    return xml.bound("ub", POSITIVE_INFINITY);
  }

  private void objective() {
    xml.allow("name", "maxOrMin", "constant", "weight", "numberOfObjCoef", "mult");
    String sense = xml.text("maxOrMin", "min");
    if (!sense.equals("min") && !sense.equals("max")) {
      throw xml.error("maxOrMin is " + Input.quote(sense) + ", but must be 'min' or 'max'.");
    }
    if (objectives.isEmpty()) {
      String name = xml.text("name", "objective");
      draft.setObjective(new Objective(name, Nodes.ZERO, sense.equals("max"), xml.source()));
    }
    Terms terms = new Terms().add(xml.number("constant", 0));
    objectives.add(terms);
    each(
        "coef",
        "numberOfObjCoef",
        () -> {
          Node variable = variable("idx");
          terms.add(xml.content(), variable);
        });
  }

  private Node variable(String attribute) {
    return Nodes.variable(xml.index(attribute, 0, columns()));
  }

  private void constraint() {
    xml.allow("name", "lb", "ub", "constant", "mult");
    String name = xml.text("name", "c" + rows.size());
    draft.add(new Row(name, Nodes.ZERO, lower(NEGATIVE_INFINITY), upper(), xml.source()));
    rows.add(new Terms().add(xml.number("constant", 0)));
  }

  /** Objectives are numbered -1, -2 and so on. */
  private Terms owner() {
    int index = xml.index("idx", -objectives.size(), rows.size());
    return index < 0 ? objectives.get(-index - 1) : rows.get(index);
  }

  private void quadratic() {
    xml.allow("idx", "idxOne", "idxTwo", "coef");
    owner().add(1, OsilExpressions.product(xml, columns()));
  }

  private void nonlinear() {
    owner().add(1, OsilExpressions.read(xml, columns()));
  }

  private void orderedSet() {
    xml.allow("type", "order", "numberOfVar", "name", "convexityRow");
    int width = xml.whole(xml.number("type", xml.number("order", 1)), "type", 1, 3);
    String name = xml.text("name", "sos" + draft.orderedSets().size());
    Source source = xml.source();
    List<Node> members = new ArrayList<>();
    each(
        "var",
        "numberOfVar",
        () -> {
          xml.allow("idx");
          members.add(variable("idx"));
        });
    draft.orderedSets().add(new OrderedSet(name, width, members, source));
  }
}
