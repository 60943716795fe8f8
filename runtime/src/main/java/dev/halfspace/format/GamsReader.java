package dev.halfspace.format;

import dev.halfspace.format.GamsLexer.Kind;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a scalar GAMS model, as GAMS's converter writes it and MINLPLib ships it. */
final class GamsReader {
  private final GamsLexer in;
  private final Draft draft;
  private final GamsExpressions expressions;
  private final List<GamsVariable> variables = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final Set<String> equations = new LinkedHashSet<>();
  private final Map<String, Row> definitions = new HashMap<>();
  private final Map<String, Set<String>> models = new HashMap<>();
  private boolean solved;

  GamsReader(Path file) {
    in = new GamsLexer(file);
    draft = new Draft(Input.stem(file));
    expressions = new GamsExpressions(in, columns);
  }

  Program read() {
    while (in.kind() != Kind.END) {
      if (!in.accept(";")) {
        statement();
        in.expect(";");
      }
    }
    if (!solved) {
      throw in.error("the file ends without a Solve statement. Was it cut short?");
    }
    return draft.build();
  }

  private void statement() {
    String key = in.key();
    Source source = in.source();
    String word = in.name();
    if (in.accept("..")) {
      define(word, key, source);
    } else if (in.accept(".")) {
      assign(word, key);
    } else if (GamsVariable.TYPES.contains(key)) {
      if (!in.accept("variables")) {
        in.expect("variable");
      }
      names(name -> declare(name).type = key);
    } else {
      switch (key) {
        case "variable", "variables" -> names(this::declare);
        case "equation", "equations" -> names(name -> equations.add(lowerCase(name)));
        case "model", "models" -> model();
        case "solve" -> solve(source);
        case "option", "options", "display" -> skipStatement();
        default ->
            throw in.error(
                Input.quote(word)
                    + " starts no statement of a scalar model, which has no sets or data.");
      }
    }
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private void skipStatement() {
    while (in.kind() != Kind.END && !in.key().equals(";")) {
      in.advance();
    }
  }

  /** Names are parted by commas or line breaks; the rest of a line describes its last name. */
  private void names(Consumer<String> declaration) {
    do {
      int line = in.source().line();
      declaration.accept(in.name());
      if (in.key().equals("(")) {
        throw in.error("indices are not supported: GAMS's Convert writes a scalar model.");
      }
      while (in.source().line() == line && (in.kind() == Kind.NAME || in.kind() == Kind.TEXT)) {
        in.advance();
      }
    } while (in.accept(",") || in.kind() == Kind.NAME);
  }

  private GamsVariable declare(String name) {
    if (columns.putIfAbsent(lowerCase(name), variables.size()) == null) {
      variables.add(new GamsVariable(name, in.source()));
    }
    return variables.get(column(name));
  }

  private int column(String name) {
    Integer column = columns.get(lowerCase(name));
    if (column == null) {
      throw in.error(Input.quote(name) + " is not a declared variable.");
    }
    return column;
  }

  private void define(String name, String key, Source source) {
    if (!equations.contains(key) || definitions.containsKey(key)) {
      throw in.error(
          "the equation " + Input.quote(name) + " is not declared, or is defined twice.");
    }
    Node left = expressions.read();
    String relation = in.key();
    if (!List.of("=e=", "=l=", "=g=", "=n=").contains(relation)) {
      throw in.expected("an operator, =E=, =L=, =G= or =N=");
    }
    in.advance();
    Node difference = Nodes.subtract(left, expressions.read());
    if (!Constants.areFinite(difference)) {
      throw in.error(Operators.UNDEFINED);
    }
    double side = 0 - Affine.partOf(difference).constant();
    boolean equal = relation.equals("=e=");
    double lower = equal || relation.equals("=g=") ? side : Double.NEGATIVE_INFINITY;
    double upper = equal || relation.equals("=l=") ? side : Double.POSITIVE_INFINITY;
    definitions.put(key, new Row(name, Nodes.affine(1, difference, side), lower, upper, source));
  }

  private void assign(String name, String key) {
    if (models.containsKey(key) || equations.contains(key)) {
      skipStatement();
      return;
    }
    GamsVariable variable = variables.get(column(name));
    String attribute = lowerCase(in.name());
    in.expect("=");
    Node value = Nodes.settle(expressions.read());
    if (!value.isConstant() || Double.isNaN(value.value())) {
      throw in.error(name + "." + attribute + " needs a number.");
    }
    variable.assign(attribute, value.value(), in);
  }

  private void model() {
    Set<String> members = new LinkedHashSet<>();
    models.put(lowerCase(in.name()), members);
    while (in.kind() == Kind.NAME || in.kind() == Kind.TEXT) {
      in.advance();
    }
    in.expect("/");
    do {
      members.addAll(in.accept("all") ? equations : Set.of(lowerCase(in.name())));
    } while (in.accept(",") || in.kind() == Kind.NAME);
    in.expect("/");
  }

  private void solve(Source source) {
    Set<String> members = models.get(in.key());
    if (solved || members == null) {
      throw solved ? in.error("only one Solve statement is supported.") : in.expected("a model");
    }
    solved = true;
    in.advance();
    variables.forEach(variable -> variable.addTo(draft));
    for (String member : members) {
      Row row = definitions.get(member);
      if (row == null) {
        throw in.error("the equation " + Input.quote(member) + " is never defined.");
      }
      draft.add(row);
    }
    boolean typeFirst = in.key().equals("using");
    if (typeFirst) {
      modelType();
    }
    boolean maximize = in.accept("maximizing") || in.accept("max");
    if (!maximize && !in.accept("min")) {
      in.expect("minimizing");
    }
    String name = in.name();
    draft.setObjective(new Objective(name, Nodes.variable(column(name)), maximize, source));
    if (!typeFirst) {
      modelType();
    }
  }

  /** The types RMIP, RMIQCP and RMINLP ask for the continuous relaxation. */
  private void modelType() {
    in.expect("using");
    if (lowerCase(in.name()).replace("%", "").startsWith("rmi")) {
      draft.columns().replaceAll(c -> new Column(c.name(), c.lower(), c.upper(), false, c.start()));
      draft.clauses().clear();
    }
  }
}
