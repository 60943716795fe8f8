package dev.halfspace.logic;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads off a point which term of each disjunction holds. */
public final class HoldingTerms {
  private HoldingTerms() {}

  /**
   * Returns, by clause, the first term of an OR that holds; of a CHOICE, 0 for its first branch and
   * 1 for its second. Other clauses have no terms, and are left out.
   */
  public static Map<String, Integer> at(Program program, double[] x, double tolerance) {
    List<Node> conditions = new ArrayList<>();
    for (Clause clause : program.clauses()) {
      conditions.add(clause.condition());
    }
    Tape tape = Tape.of(conditions);
    double[] values = tape.values(x, tolerance);
    Map<String, Integer> terms = new LinkedHashMap<>();
    for (int c = 0; c < conditions.size(); c++) {
      Op op = conditions.get(c).op();
      if (op == Op.OR || op == Op.CHOICE) {
        int last = op == Op.OR ? conditions.get(c).size() - 1 : 1;
        int term = 0;
        while (term < last && !(values[tape.argument(tape.root(c), term)] > 0.5)) {
          term++;
        }
        terms.put(program.clauses().get(c).name(), term);
      }
    }
    return terms;
  }
}
