package dev.halfspace.format;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The suffixes of an {@code .nl} file. Only those that declare ordered sets change the model. */
final class NlSuffixes {
  private static final int REAL_VALUED = 4;
  private static final List<String> SET_SUFFIXES = List.of("sosno", "ref", "sos", "sosref");

  private final NlHeader header;
  private final Map<String, double[]> ofVariables = new HashMap<>();

  NlSuffixes(NlHeader header) {
    this.header = header;
  }

  void read(NlScanner in) {
    int kind = in.integer();
    int count = in.count("suffix values");
    String name = in.word();
    in.endLine();
    int[] sizes = {header.variables, header.rows + header.clauses, header.objectives, 1};
    boolean kept = (kind & 3) == 0 && SET_SUFFIXES.contains(name);
    double[] values = new double[kept ? header.variables : 0];
    for (int k = 0; k < count; k++) {
      int index = in.index(sizes[kind & 3], "suffix owner");
      double value = (kind & REAL_VALUED) == 0 ? in.integer() : in.bound();
      in.endLine();
      if (kept) {
        values[index] = value;
      }
    }
    if (kept && ofVariables.put(name, values) != null) {
      throw in.error("the suffix " + name + " appears twice.");
    }
  }

  /** A user's sets are of type 2 if their number is negative; AMPL's own all are. */
  List<OrderedSet> orderedSets() {
    List<OrderedSet> sets = new ArrayList<>();
    collect("sosno", "ref", sets);
    collect("sos", "sosref", sets);
    return sets;
  }

  private void collect(String numberSuffix, String orderSuffix, List<OrderedSet> sets) {
    double[] numbers = ofVariables.get(numberSuffix);
    if (numbers == null) {
      return;
    }
    double[] order = ofVariables.getOrDefault(orderSuffix, new double[numbers.length]);
    Map<Double, List<Node>> members = new TreeMap<>();
    for (int j = 0; j < numbers.length; j++) {
      if (numbers[j] != 0) {
        members.computeIfAbsent(numbers[j], unused -> new ArrayList<>()).add(Nodes.variable(j));
      }
    }
    members.forEach(
        (number, set) -> {
          set.sort(Comparator.comparingDouble(member -> order[member.column()]));
          int width = number < 0 || numberSuffix.equals("sos") ? 2 : 1;
          String name = numberSuffix + "[" + Decimals.write(number) + "]";
          sets.add(new OrderedSet(name, width, set, Source.NONE));
        });
  }
}
