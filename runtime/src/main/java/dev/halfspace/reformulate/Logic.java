package dev.halfspace.reformulate;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns conditions into linear rows over binaries, and disjunctions of smooth comparisons. Nested
 * logic gets a binary for each term (Tseitin), so the size stays linear. What the user's own
 * binaries imply is gathered into one disjunction for each, with no new binary.
 */
final class Logic {
  private record Claim(Origin origin, Node condition) {}

  /** An OR that holds where a term is chosen; {@code defining} if that term is its name. */
  private record Nested(Claim claim, Term term, boolean defining) {}

  private final Workspace workspace;
  private final Conditions conditions;
  private final Term always = new Term(Nodes.ONE, null);
  private final Map<Node, List<Claim>> implications = new LinkedHashMap<>();
  private final ArrayDeque<Nested> waiting = new ArrayDeque<>();
  private final Set<Node> met = new HashSet<>();
  private final Map<Node, Node> names = new HashMap<>();
  private final List<Disjunction> disjunctions = new ArrayList<>();

  Logic(Workspace workspace) {
    this.workspace = workspace;
    conditions = new Conditions(workspace);
  }

  /** Requires a condition to hold. */
  void require(Origin origin, Node condition) {
    fill(always, new Claim(origin, condition));
  }

  /** Returns the disjunctions, each after the one that it is nested in. */
  List<Disjunction> finish() {
    gatherExclusiveBinaries();
    for (Node literal : List.copyOf(implications.keySet())) {
      List<Claim> claims = implications.get(literal);
      if (claims != null) {
        List<Term> terms = List.of(impliedBy(literal), impliedBy(Nodes.not(literal)));
        disjunctions.add(new Disjunction(claims.get(0).origin(), terms));
      }
    }
    while (!waiting.isEmpty()) {
      Nested next = waiting.poll();
      Claim claim = next.claim();
      if (met.add(claim.condition()) || next.defining()) {
        split(next.term(), claim);
      } else {
        workspace.addAtMostZero(claim.origin(), Nodes.subtract(next.term().guard(), nameOf(claim)));
      }
    }
    return disjunctions;
  }

  /** Binaries of which a row allows at most one are the terms of a single, stronger disjunction. */
  private void gatherExclusiveBinaries() {
    int rows = implications.isEmpty() ? 0 : workspace.draft().rows().size();
    for (int i = 0; i < rows; i++) {
      Row row = workspace.draft().rows().get(i);
      List<Node> members = new ArrayList<>();
      boolean exclusive = allowsOneBinary(row);
      for (int k = 0; exclusive && k < row.body().size(); k++) {
        Node binary = row.body().argument(k);
        if (implications.containsKey(binary) && !implications.containsKey(Nodes.not(binary))) {
          members.add(binary);
        }
      }
      if (members.size() > 1) {
        List<Term> terms = new ArrayList<>();
        Terms none = new Terms().add(1);
        for (Node member : members) {
          terms.add(impliedBy(member));
          none.add(-1, member);
        }
        if (members.size() < row.body().size() || row.lower() < row.upper()) {
          terms.add(new Term(none.sum(), null));
        }
        disjunctions.add(new Disjunction(Origin.of(row), terms));
      }
    }
  }

  private boolean allowsOneBinary(Row row) {
    Node body = row.body();
    boolean one = body.op() == Op.SUM && body.isAffine() && row.upper() - body.value() == 1;
    for (int k = 0; one && k < body.size(); k++) {
      one =
          body.weight(k) == 1
              && workspace.draft().columns().get(body.argument(k).column()).isBinary();
    }
    return one;
  }

  private Term impliedBy(Node literal) {
    Term term = new Term(Conditions.valueOf(literal), null);
    for (Claim claim : implications.getOrDefault(literal, List.of())) {
      fill(term, claim);
    }
    implications.remove(literal);
    return term;
  }

  /** Makes a claim hold where a term is chosen. */
  private void fill(Term term, Claim first) {
    ArrayDeque<Claim> claims = new ArrayDeque<>(List.of(first));
    while (!claims.isEmpty()) {
      Claim claim = claims.poll();
      Origin origin = claim.origin();
      for (Node part : conditions.operands(Op.AND, claim.condition())) {
        if (part.isConstant()) {
          workspace.addAtMostZero(origin, term.guard());
        } else if (Conditions.isLiteral(part)) {
          workspace.addAtMostZero(origin, Nodes.subtract(term.guard(), Conditions.valueOf(part)));
        } else if (part.op() == Op.OR) {
          defer(term, new Claim(origin, part));
        } else if (!part.argument(0).isSmooth()) {
          Side side = part.op() == Op.IS_ZERO ? Side.BOTH : Side.ABOVE;
          List<Kinks.Root> root = List.of(new Kinks.Root(part.argument(0), side, false, origin));
          Node smooth =
              Kinks.replace(
                      workspace, root, (at, definition) -> claims.add(new Claim(at, definition)))
                  .get(0);
          claims.add(new Claim(origin, Nodes.rebuild(part, smooth)));
        } else {
          Term.Comparison comparison =
              new Term.Comparison(part.argument(0), part.op() == Op.IS_ZERO, origin);
          workspace
              .prerequisites(comparison.body())
              .forEach(needed -> claims.add(new Claim(origin, needed)));
          if (term.guard().isConstant()) {
            workspace.add(comparison);
          } else {
            term.comparisons().add(comparison);
          }
        }
      }
    }
  }

  private void defer(Term term, Claim claim) {
    List<Node> options = conditions.operands(Op.OR, claim.condition());
    if (term.guard().isConstant() && options.size() == 2) {
      int literal = Conditions.isLiteral(options.get(0)) ? 0 : 1;
      if (Conditions.isLiteral(options.get(literal))
          && !Conditions.isLiteral(options.get(1 - literal))) {
        implications
            .computeIfAbsent(Nodes.not(options.get(literal)), unused -> new ArrayList<>())
            .add(new Claim(claim.origin(), options.get(1 - literal)));
        return;
      }
    }
    waiting.add(new Nested(claim, term, false));
  }

  /** Makes one of a claim's options hold where a term is chosen. */
  private void split(Term outer, Claim claim) {
    Origin origin = claim.origin();

    List<Node> logical = new ArrayList<>();
    List<Node> numerical = new ArrayList<>();
    for (Node option : conditions.operands(Op.OR, claim.condition())) {
      if (option.isConstant()) {
        return;
      }
      boolean compares =
          conditions.operands(Op.AND, option).stream().anyMatch(Conditions::isComparison);
      (compares ? numerical : logical).add(option);
    }
    Terms left = new Terms().add(1, outer.guard());
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < numerical.size(); k++) {
      boolean second =
          k == 1 && numerical.size() == 2 && logical.isEmpty() && outer.guard().isConstant();
      Term term = new Term(second ? left.sum() : workspace.addBinary(origin, "term"), outer);
      left.add(-1, term.guard());
      terms.add(term);
      fill(term, new Claim(origin, numerical.get(k)));
    }
    Node rest = left.sum();
    if (logical.isEmpty()) {
      workspace.addZero(origin, rest);
    } else {
      workspace.addAtMostZero(origin, Nodes.negate(rest));
      for (Node option : logical) {
        boolean literal = Conditions.isLiteral(option);
        left.add(-1, literal ? Conditions.valueOf(option) : nameOf(new Claim(origin, option)));
      }
      workspace.addAtMostZero(origin, left.sum());
    }
    if (!terms.isEmpty()) {
      if (!logical.isEmpty() || !outer.guard().isConstant()) {
        terms.add(new Term(Nodes.add(outer.off(), logical.isEmpty() ? Nodes.ZERO : rest), null));
      }
      disjunctions.add(new Disjunction(origin, terms));
    }
  }

  /** Returns a binary that implies a claim, for all the places where it is used. */
  private Node nameOf(Claim claim) {
    Node name = names.get(claim.condition());
    if (name == null) {
      name = workspace.addBinary(claim.origin(), "holds");
      names.put(claim.condition(), name);
      Term term = new Term(name, null);
      if (claim.condition().op() == Op.OR) {
        waiting.add(new Nested(claim, term, true));
      } else {
        fill(term, claim);
      }
      disjunctions.add(new Disjunction(claim.origin(), List.of(term, new Term(term.off(), null))));
    }
    return name;
  }
}
