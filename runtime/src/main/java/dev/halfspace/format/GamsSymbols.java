package dev.halfspace.format;

import dev.halfspace.format.GamsLexer.Kind;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The variables of a GAMS file. A scalar model indexes them only to form special ordered sets: by
 * one set, and in its equations by single labels.
 */
final class GamsSymbols {
  /** A declared name. Its variables, one if it has no index, are the columns from {@code first}. */
  private record Symbol(
      String name, String set, int first, List<GamsVariable> variables, Source source) {}

  private final GamsLexer in;
  private final GamsSets sets;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private int columns;

  GamsSymbols(GamsLexer in, GamsSets sets) {
    this.in = in;
    this.sets = sets;
  }

  /** Reads the index of a declaration, if it has one, and returns all the name's variables. */
  List<GamsVariable> declare(String name) {
    String set = "";
    if (in.accept("(")) {
      set = sets.name();
      in.expect(")");
    }
    Symbol symbol = symbols.get(GamsLexer.keyOf(name));
    if (symbol == null) {
      List<GamsVariable> variables = new ArrayList<>();
      for (String label : set.isEmpty() ? List.of("") : sets.expand(set)) {
        variables.add(
            new GamsVariable(set.isEmpty() ? name : name + "[" + label + "]", in.source()));
      }
      symbol = new Symbol(name, set, columns, variables, in.source());
      symbols.put(GamsLexer.keyOf(name), symbol);
      columns += variables.size();
    } else if (!set.isEmpty() && !set.equals(symbol.set())) {
      throw in.error(Input.quote(name) + " was declared with another index.");
    }
    return symbol.variables();
  }

  boolean has(String name) {
    return symbols.containsKey(GamsLexer.keyOf(name));
  }

  /** Reads the label that follows an indexed name, and returns the one variable. */
  Node variable(String name) {
    Symbol symbol = symbol(name);
    if (symbol.set().isEmpty()) {
      return Nodes.variable(symbol.first());
    }
    in.expect("(");
    return Nodes.variable(symbol.first() + place(symbol));
  }

  /** Reads the label or the set that follows an indexed name, and returns what it selects. */
  List<GamsVariable> selection(String name) {
    Symbol symbol = symbol(name);
    if (symbol.set().isEmpty()) {
      return symbol.variables();
    }
    in.expect("(");
    if (in.accept(symbol.set())) {
      in.expect(")");
      return symbol.variables();
    }
    return List.of(symbol.variables().get(place(symbol)));
  }

  void addTo(Draft draft) {
    for (Symbol symbol : symbols.values()) {
      List<Node> members = new ArrayList<>();
      for (GamsVariable variable : symbol.variables()) {
        members.add(Nodes.variable(draft.columns().size()));
        variable.addTo(draft);
      }
      String type = symbol.variables().get(0).type;
      if (type.startsWith("sos")) {
        int width = type.equals("sos1") ? 1 : 2;
        draft.orderedSets().add(new OrderedSet(symbol.name(), width, members, symbol.source()));
      }
    }
  }

  private int place(Symbol symbol) {
    if (in.kind() != Kind.TEXT) {
      throw in.error(GamsSets.NOT_SCALAR);
    }
    int place = sets.place(symbol.set());
    in.expect(")");
    return place;
  }

  private Symbol symbol(String name) {
    Symbol symbol = symbols.get(GamsLexer.keyOf(name));
    if (symbol == null) {
      throw in.error(
          sets.has(GamsLexer.keyOf(name))
              ? GamsSets.NOT_SCALAR
              : Input.quote(name) + " is not a declared variable.");
    }
    return symbol;
  }
}
