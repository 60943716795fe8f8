import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Any Java at all may compute data, whether or not generated code can name it. */
class Data {
  @Model
  static class Hidden {
    private enum Fuel {
      GAS(2) { @Override double burn(double power) { return price * power * power; } },
      COAL(1);

      final double price;

      Fuel(double price) { this.price = price; }

      double burn(double power) { return price * power; }
    }

    private sealed interface Shape permits Disc, Box {}

    private record Disc(double radius) implements Shape {}

    private record Box(double width, double height) implements Shape {}

    private record Plant(String name, Fuel fuel, double size) implements Comparable<Plant> {
      double cost(double power) { return fuel.burn(power) / size; }

      @Override public int compareTo(Plant other) { return name.compareTo(other.name); }
    }

    private static final double SCALE = 0.5;
    private static int calls;
    private final List<Plant> plants = List.of(new Plant("b", Fuel.GAS, 3), new Plant("a", Fuel.COAL, 4));
    final Plant[] array = plants.toArray(new Plant[0]);
    private final Map<Fuel, Double> tax = new EnumMap<>(Map.of(Fuel.GAS, 0.5, Fuel.COAL, 2.0));
    private final Shape[] shapes = {new Disc(1), new Box(2, 3)};
    private double[] cache;
    @Var(min = 0, max = 5) private double[] power = new double[2];
    @Var(min = 1, max = 5) private double y;

    private double[] cache() {
      calls++;
      if (cache == null) cache = new double[] {1, 2};
      return cache;
    }

    @Minimize
    private double cost() {
      double total = sum(plants.size(), i -> plants.get(i).cost(power[i]) + tax.get(array[i].fuel()) * power[i]);
      List<Plant> sorted = new ArrayList<>(plants);
      Collections.sort(sorted);
      sorted.sort(Comparator.comparingDouble(Plant::size).reversed());
      Plant[] again = sorted.stream().filter(p -> p.fuel != Fuel.GAS).toArray(Plant[]::new);
      Plant[][] nested = {again, {new Plant("c", Fuel.valueOf("GAS"), 1)}, new Plant[0]};
      for (Plant[] row : nested) for (var plant : row) total += plant.size * y;
      for (Shape shape : shapes) {
        if (shape instanceof Disc disc) total += disc.radius() * y;
        else if (shape instanceof Box) total += ((Box) shape).height * y;
      }
      for (Map.Entry<Fuel, Double> entry : tax.entrySet()) {
        total += entry.getValue() * switch (entry.getKey()) { case GAS -> y; case COAL -> 2 * y; };
      }
      Map<Fuel, Integer> counts = new EnumMap<>(Fuel.class);
      for (Fuel fuel : Fuel.values()) counts.merge(fuel, fuel.ordinal() + 1, Integer::sum);
      if (this.cache == null) this.cache = cache();
      calls += 2;
      return SCALE * total + sum(plants, Plant::size) * y + sum(array, p -> p.cost(y)) + cache[1] * y + counts.get(Fuel.COAL) * y
          + plants.stream().collect(Collectors.groupingBy(Plant::fuel, Collectors.summingDouble(Plant::size))).get(Fuel.GAS) * y;
    }

    @Constraint
    private boolean fits() {
      return forAll(shapes, shape -> !(shape instanceof Box box) || y <= box.width() + 1 && power[0] <= box.height());
    }
  }

  @Model
  static class Library {
    record Arc(int from, int to, double length) {}

    final List<Arc> arcs = List.of(new Arc(0, 1, 2), new Arc(1, 2, 1.5), new Arc(0, 2, 4));
    final Map<String, List<Integer>> groups = new TreeMap<>(Map.of("odd", List.of(1), "even", List.of(0, 2)));
    final Set<Integer> skipped = Set.of(1);
    @Var(min = 0, max = 3) double[][] flow = {new double[1], new double[2], new double[3]};
    @Var(min = 0, max = 3) int[][][] cube = new int[2][1][2];

    double price(int node) {
      try {
        return Integer.parseInt(node == 1 ? "x" : "3");
      } catch (NumberFormatException | NullPointerException e) {
        return IntStream.rangeClosed(0, node).parallel().mapToDouble(j -> weight(j)).sum();
      } finally {
        assert node >= 0;
      }
    }

    double weight(int j) { return j + 0.5; }

    Double limit(int node) { return node == 0 ? null : Double.valueOf(node); }

    <T extends Comparable<? super T>> T least(Collection<? extends T> values) { return Collections.min(values); }

    @Minimize
    double cost() {
      record Pair(int a, int b) {
        int both() { return a + b; }
      }
      class Counter {
        int count, spare = 1;
        int next() { return count++ + spare + arcs.size(); }
      }
      enum Side { LEFT, RIGHT }
      var counter = new Counter();
      var anonymous = new Object() { double factor = weight(1); };
      Comparator<Arc> byLength = new Comparator<>() {
        @Override public int compare(Arc a, Arc b) { return Double.compare(a.length(), b.length()); }
      };
      String text = """
          two
            lines""" + '\n' + weight(2);
      double total = sum(arcs, arc -> arc.length() * flow[arc.to()][arc.from()]);
      total += counter.next() * flow[0][0] + counter.next() * flow[1][0] + new Pair(1, 2).both() * flow[1][1];
      total += Collections.max(arcs, byLength).length() * anonymous.factor * flow[2][2] + text.length() + Side.RIGHT.ordinal();
      for (var group : groups.entrySet()) {
        total += group.getKey().length() * sum(group.getValue(), i -> price(i) * flow[i][0]);
        for (int i : group.getValue()) {
          Double limit = limit(i);
          if (limit != null && !skipped.contains(i)) total += limit * flow[i][i];
        }
      }
      double[] sorted = {3, 1, 2};
      Arrays.sort(sorted);
      StringBuilder builder = new StringBuilder("ab");
      synchronized (this) { builder.append(price(1)); }
      return total + sorted[0] * builder.length() + least(skipped) + sum(cube, plane -> sum(plane, row -> sum(row)))
          + IntStream.range(0, 3).mapToDouble(this::price).max().orElse(0) * flow[0][0]
          + new Random(4).nextDouble() * floor(weight(3)) * flow[0][0] + sum(arcs.stream().map(Arc::length).toList(), d -> d);
    }

    @Override public String toString() { return Arrays.deepToString(flow) + cost(); }

    double rounded() { return rint(flow[0][0]); }

    public static void main(String[] args) { System.out.println(new Library().flow[0][0]); }
  }

  /** The user's names are those that generated code would like to use. */
  @Model
  static class Names<T extends Number> {
    record Term(double stage) {}

    static class Stage { int Local = 2; }

    final List<T> weights = new ArrayList<>();
    @Var(min = 0, max = 1) double self, model, arguments, größe;

    @Minimize
    double declare() {
      double stage = self * model, dev = arguments - 1, java = sqrt(2), index1 = größe, scope1 = 3, SHAPE_1 = 1;
      for (T weight : weights) stage += weight.doubleValue();
      return stage + dev * dev + java * Math.abs(-2) * new Term(2).stage() * index1 + sum(2, i -> scope1 * SHAPE_1) * new Stage().Local;
    }
  }
}
