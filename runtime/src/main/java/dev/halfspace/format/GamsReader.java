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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a scalar GAMS model, as GAMS's Convert and Pyomo write it and MINLPLib ships it. */
final class GamsReader {
  private final GamsLexer in;
  private final Draft draft;
  private final GamsExpressions expressions;
  private final GamsSets sets;
  private final GamsSymbols symbols;
  private final Set<String> equations = new LinkedHashSet<>();
  private final Map<String, Row> definitions = new HashMap<>();
  private final Map<String, Set<String>> models = new HashMap<>();
  private boolean solved;

  GamsReader(Path file) {
    in = new GamsLexer(file);
    draft = new Draft(Input.stem(file));
    sets = new GamsSets(in);
    symbols = new GamsSymbols(in, sets);
    expressions = new GamsExpressions(in, symbols);
  }

  Program read() {
    while (!solved) {
      if (in.kind() == Kind.END) {
        throw in.error("the file ends without a Solve statement. Was it cut short?");
      }
      if (!in.accept(";")) {
        statement();
        in.expect(";");
      }
    }
    // What follows can only report on the answer, unless it solves again.
    while (in.kind() != Kind.END) {
      if (in.advance().equalsIgnoreCase("solve") && models.containsKey(in.key())) {
        throw in.error("only one Solve statement is supported.");
      }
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
      names(name -> symbols.declare(name).forEach(variable -> variable.type = key));
    } else {
      switch (key) {
        case "variable", "variables" -> names(symbols::declare);
        case "set", "sets" -> names(sets::declare);
        case "parameter", "parameters", "scalar", "scalars", "table", "alias" ->
            throw in.error(GamsSets.NOT_SCALAR);
        case "equation", "equations" -> names(name -> equations.add(GamsLexer.keyOf(name)));
        case "model", "models" -> model();
        case "solve" -> solve(source);
        case "option", "options", "display" -> skipStatement();
        default -> throw in.error(Input.quote(word) + " starts no statement of a scalar model.");
      }
    }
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
        throw in.error(GamsSets.NOT_SCALAR);
      }
      in.skipDescription(line);
    } while (in.accept(",") || in.kind() == Kind.NAME);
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
    String attribute = GamsLexer.keyOf(in.name());
    List<GamsVariable> selected = symbols.selection(name);
    in.expect("=");
    Node value = Nodes.settle(expressions.read());
    if (!value.isConstant() || Double.isNaN(value.value())) {
      throw in.error(name + "." + attribute + " needs a number.");
    }
    selected.forEach(variable -> variable.assign(attribute, value.value(), in));
  }

  private void model() {
    Set<String> members = new LinkedHashSet<>();
    models.put(GamsLexer.keyOf(in.name()), members);
    while (in.kind() == Kind.NAME || in.kind() == Kind.TEXT) {
      in.advance();
    }
    in.expect("/");
    do {
      members.addAll(in.accept("all") ? equations : Set.of(GamsLexer.keyOf(in.name())));
    } while (in.accept(",") || in.kind() == Kind.NAME);
    in.expect("/");
  }

  private void solve(Source source) {
    Set<String> members = models.get(in.key());
    if (members == null) {
      throw in.expected("a model");
    }
    solved = true;
    in.advance();
    symbols.addTo(draft);
    for (String member : members) {
      Row row = definitions.get(member);
      if (row == null) {
        throw in.error("the equation " + Input.quote(member) + " is never defined.");
      }
      draft.add(row);
    }
    if (!in.key().equals("using")) {
      objective(source);
      modelType();
    } else if (!modelType().equals("cns")) {
      objective(source);
    }
  }

  private void objective(Source source) {
    boolean maximize = in.accept("maximizing") || in.accept("max");
    if (!maximize && !in.accept("min")) {
      in.expect("minimizing");
    }
    String name = in.name();
    draft.setObjective(new Objective(name, symbols.variable(name), maximize, source));
  }

  /** Reads the model's type. RMIP, RMIQCP and RMINLP ask for the continuous relaxation. */
  private String modelType() {
    in.expect("using");
    String type = in.directives.expand(GamsLexer.keyOf(in.name())).replace("%", "");
    if (type.startsWith("rmi")) {
      draft.columns().replaceAll(c -> new Column(c.name(), c.lower(), c.upper(), false, c.start()));
      draft.clauses().clear();
      draft.orderedSets().clear();
    }
    return type;
  }
}
