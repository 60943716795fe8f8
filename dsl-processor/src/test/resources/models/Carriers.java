import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Expressions of variables travel through streams, collections, records and anonymous classes. */
class Carriers {
  @Model
  abstract static class Base {
    final int n = 3;
    final double[] price = {2, 3, 5};

    @Var(min = 1, max = 4) double[] x = new double[n];
    @Var(min = 1, max = 2) double[][] grid = new double[2][2];
    @Var(min = 0, max = 3) int[] k = new int[n];
    @Var boolean[] on = new boolean[n];
  }

  static class Streams extends Base {
    private record Arc(int from, int to, double weight) {}

    private final List<Arc> arcs = List.of(new Arc(0, 1, 2), new Arc(2, 1, 0.1), new Arc(1, 2, 3));

    DoubleStream flows() { return Arrays.stream(x); }

    double inflow(int node) {
      return arcs.parallelStream().filter(arc -> arc.to() == node).mapToDouble(arc -> x[arc.from()]).sum();
    }

    double dataOnly(int node, double scale) {
      return arcs.stream().filter(arc -> arc.to == node).sorted(Comparator.comparingDouble(Arc::weight))
              .map(arc -> arc.weight * scale).distinct().findFirst().orElse(0.0)
          + IntStream.iterate(0, i -> i + 1).map(i -> i * node).limit(3).sum()
          + arcs.stream().mapToInt(arc -> arc.from + node).summaryStatistics().getMax();
    }

    @Minimize
    double cost() {
      double[] parts = new double[2];
      IntStream.range(0, n).forEach(i -> parts[i % 2] += x[i]);
      DoubleStream middle = flows().skip(1).limit(1);
      return sum(n, i -> inflow(i) * dataOnly(i, 2)) + parts[0] / parts[1] + middle.map(Math::exp).sum()
          + IntStream.range(0, n).filter(i -> on[i]).mapToDouble(i -> price[i]).sum()
          + Arrays.stream(k).filter(units -> units > 1).count()
          + flows().max().getAsDouble() * flows().average().orElse(0) + Arrays.stream(x, 1, 1).min().orElse(x[0])
          + Arrays.stream(grid).flatMapToDouble(Arrays::stream).reduce(1, (a, b) -> a * b)
          + DoubleStream.of(x[0], 2, k[0]).boxed().reduce(0.0, Double::sum)
          + IntStream.of(k).asDoubleStream().map(units -> units / 2).sum()
          + norm(IntStream.range(0, n).mapToDouble(i -> x[i] - price[i]).toArray());
    }

    @Constraint boolean all() { return IntStream.range(0, n).filter(i -> on[i]).allMatch(i -> x[i] <= 3); }

    @Constraint boolean any() { return flows().anyMatch(flow -> flow >= 3.5); }

    @Constraint boolean none() { return Arrays.stream(k).noneMatch(units -> units == 2); }
  }

  static class Containers extends Base {
    List<Double> levels() {
      List<Double> levels = new ArrayList<>(List.of(1.0));
      for (int t = 0; t < n; t++) {
        levels.add(0.5 * levels.get(t) + x[t]);
      }
      return levels;
    }

    static double total(Collection<Double> values) {
      double total = 0;
      for (double value : values) {
        total += value;
      }
      return total;
    }

    void fill(Deque<Double> stack) { stack.push(x[0] * x[1]); }

    @Minimize
    double cost() {
      Deque<Double> stack = new ArrayDeque<>();
      fill(stack);
      stack.addAll(levels().subList(1, 3));
      Map<Integer, Double> net = new HashMap<>();
      for (int i = 0; i < n; i++) {
        net.merge(i % 2, x[i], Double::sum);
        net.put(7, net.getOrDefault(7, 1.0) * x[i]);
      }
      double[] weighted = {net.get(9) == null ? 1 : 0};
      net.forEach((key, value) -> weighted[0] += key * value);
      List<double[]> rows = List.of(x, new double[] {x[0] * x[1], 1});
      List<Double> sorted = new ArrayList<>(List.of(3.0, 1.0));
      Collections.sort(sorted);
      return stack.pop() * total(stack) + weighted[0] + sum(rows, row -> row[0] * row[1]) + sorted.get(0)
          + (on[0] ? total(levels()) : total(Arrays.stream(x).mapToObj(flow -> flow * flow).toList()));
    }

    @Constraint
    boolean grouped() {
      Map<String, List<Double>> groups = new TreeMap<>();
      for (int i = 0; i < n; i++) {
        groups.computeIfAbsent(i < 2 ? "a" : "bb", key -> new ArrayList<>()).add(x[i]);
      }
      List<Boolean> rules = new ArrayList<>();
      for (var group : groups.entrySet()) {
        rules.add(sum(group.getValue(), flow -> flow) <= 4 + group.getKey().length());
      }
      return forAll(rules, rule -> rule);
    }
  }

  static class Records extends Base {
    interface Moving {
      double speed();

      default double energy() { return speed() * speed() / 2; }
    }

    private record State(double place, double speed, int time) implements Moving {
      State step(double force) { return new State(place + speed, speed + force, time + 1); }
    }

    record Leg(State from, State to, double[] loads, boolean open) {}

    @Minimize
    double cost() {
      State state = new State(0, 1, 0);
      List<Leg> legs = new ArrayList<>();
      while (state.time() < n) {
        State next = state.step(x[state.time()]);
        legs.add(new Leg(state, next, x, on[state.time]));
        state = next;
      }
      Object last = state;
      return (last instanceof Moving moving ? moving.energy() : 0)
          + sum(legs, leg -> leg.open() ? leg.to().place() - leg.from.place : leg.loads()[1]);
    }
  }

  static class Functions extends Base implements IntToDoubleFunction {
    private enum Shift { DAY, NIGHT }

    private final EnumMap<Shift, Double> wage = new EnumMap<>(Map.of(Shift.DAY, 2.0));

    @Override public double applyAsDouble(int i) { return x[i] * x[i]; }

    Double surcharge(int i) { return i == 0 ? null : (Double) x[i]; }

    static double twice(IntToDoubleFunction term) { return 2 * term.applyAsDouble(1); }

    Double boxed() { return switch (n) { case 3 -> x[0] * twice(i -> x[i]); default -> 0.0; }; }

    @Constraint boolean capped() { return forAll(n, i -> surcharge(i) == null || surcharge(i) + boxed() <= 9); }

    static double wrapped(int units) { return abs(units); }

    @Minimize
    double cost() {
      DoubleUnaryOperator[] curves = {Math::exp, load -> load * x[0]};
      UnaryOperator<double[]> doubled = row -> new double[] {2 * row[0]};
      Consumer<double[]> raise = row -> row[0] += x[1];
      double[] row = doubled.apply(x);
      raise.accept(row);
      Map<Shift, double[]> hours = new EnumMap<Shift, double[]>(Shift.class);
      hours.computeIfAbsent(Shift.DAY, shift -> new double[1])[0] += x[2];
      return sum(n, this) + sum(2, i -> curves[i].applyAsDouble(x[i])) + row[0]
          + wage.get(Shift.DAY) * hours.get(Shift.DAY)[0] + wrapped(k[0]) + 1e-9 * wrapped(Integer.MIN_VALUE + k.length - n);
    }
  }

  static class Anonymous extends Base {
    interface Curve { double at(double load); }

    final List<Curve> curves = new ArrayList<>();
    final IntToDoubleFunction tariff = i -> price[i];

    Anonymous() {
      for (int i = 0; i < n; i++) {
        int unit = i;
        curves.add(new Curve() {
          @Override public double at(double load) { return price[unit] * load * x[unit]; }
        });
      }
    }

    @Minimize
    double cost() {
      return sum(curves, curve -> curve.at(x[0])) + tariff.applyAsDouble(1) * addExact(k[0], k[1])
          + Double.valueOf(Objects.requireNonNull(x)[1]);
    }

    @Constraint boolean either() { return Boolean.logicalXor(on[0], on[1]); }
  }
}
