import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model class Statements {
  enum Season { WINTER, SUMMER }
  record Site(String name, double weight, int[] neighbours) {
    double cost(double load) { return weight * load * load; }
  }

  static final boolean STRICT = false;
  final int n = 4;
  final int[] weight = {1, 2, 3, 4};
  final List<Site> sites = List.of(new Site("a", 1, new int[] {1}));
  final Map<String, Double> price = Map.of("a", 2.0);
  Season season = Season.WINTER;
  Object anything = 3;

  @Var(min = 0, max = 9) double[] x = new double[n];
  @Var(min = 0, max = 9) int[] k = new int[n];
  @Var boolean[] on = new boolean[n];
  @Var(min = 0, max = 9) double[][] ragged = {{0}, {0, 0}};
  @Var double onlyWhenStrict;

  static int half(int whole) { return whole / 2; }
  static int factorial(int m) { return m < 2 ? 1 : m * factorial(m - 1); }
  double level(int t) { return t < 0 ? 1 : 0.5 * level(t - 1) + x[t]; }
  double twice(DoubleUnaryOperator f, double v) { return f.applyAsDouble(f.applyAsDouble(v)); }
  double total(double... terms) { double t = 0; for (double term : terms) { t += term; } return t; }
  double at(int i) { return x[i]; }
  double[] differences() {
    double[] d = new double[n - 1];
    for (int i = 1; i < n; i++) { d[i - 1] = x[i] - x[i - 1]; }
    return d;
  }

  @Minimize double cost() {
    double total = 0;
    outer:
    for (int i = 0; i < x.length; i++) {
      if (i % 2 == 1) { continue; }
      for (var site : sites) {
        if (site.name().isEmpty()) { continue outer; }
        if (site.weight() > 5) { break outer; }
        total += site.cost(x[i]) * price.get(site.name()) * (int) floor(site.weight());
      }
      switch (season) {
        case WINTER: total += x[half(i)];
        case SUMMER: total += 1; break;
        default: throw new IllegalStateException("no " + season);
      }
    }
    int i = n;
    do { total += x[--i]; } while (i > 0);
    return total + level(n - 1) + norm(differences()) + factorial(3) * twice(v -> v + 1, x[0]) + total(x) + total(x[0], x[1]);
  }

  @Constraint boolean integers() {
    double picked = 0;
    for (int i = 0; i < n; i++) { picked += on[i] ? weight[i] : 0.0; }
    return picked < 7 && k[0] != k[1] && sum(n, i -> weight[i] * k[i]) > 2 && count(on) > 0 && square(k[0]) + abs(k[1]) < 50.0
        && (double) k[2] < max(k[3], 2) && (int) sum(n, i -> k[i]) < 30 && (long) k[0] / 2.0 <= 4 && !(k[0] <= 1) && (k[0] > 2 ? x[0] : x[1]) <= 3;
  }

  @Constraint boolean exits() {
    for (int i = 0; i < n; i++) {
      if (x[i] > 8) { return false; }
      if (!(x[i] >= 0.5)) { return false; }
    }
    if (on[0]) { return x[0] <= 3; }
    return true;
  }

  @Constraint boolean logic() {
    boolean all = true;
    for (int i = 0; i < n; i++) { all &= !on[i] || x[i] >= 1; }
    return all && (on[0] ^ on[1]) && on[2] == on[3] && implies(x[0] > 0, on[0]) && count(x, v -> v >= 1) >= 2 && exists(x, v -> v <= 2)
        && (on[1] ? x[1] <= 2 : x[1] >= 3) && sos1(x) && sos2(x[0], x[1], x[2]);
  }

  @Constraint boolean reused() {
    int at = k[0];
    boolean small = at <= 3;
    at = 1;
    double[] scratch = new double[n];
    Arrays.fill(scratch, 1);
    double[] copy = x.clone();
    copy[0] = 2;
    double[] part = Arrays.copyOfRange(x, 1, 3);
    System.arraycopy(x, 0, scratch, 0, 2);
    Arrays.setAll(part, i -> x[i] + 1);
    return small && x[at] <= scratch[0] + sum(copy) + sum(part) && forAll(ragged, row -> sum(row) <= row.length);
  }

  @Constraint boolean anyJavaOnData() {
    double mean = sites.stream().mapToDouble(Site::weight).average().orElse(0);
    int parsed;
    try { parsed = Integer.parseInt("3") >> 1; } catch (NumberFormatException e) { parsed = 0; }
    int[] order = {2, 1};
    Arrays.sort(order);
    double scale = switch (season) { case WINTER -> 2; case SUMMER -> { double s = mean % 2; yield s; } };
    if (anything instanceof Integer value && value < 5) { scale += value; }
    IntToDoubleFunction local = i -> x[i] * mean;
    return sum(n, local) + sum(n, this::at) + sum(sites, Site::weight) + sum(x, Math::abs) + x[order[parsed]] <= scale
        && forAll(price.entrySet(), entry -> x[0] <= entry.getValue());
  }

  static <T> T first(Collection<? extends T> all) { return all.iterator().next(); }
  @Constraint boolean generic() {
    Double boxed = x[0];
    return k[0] + first(Set.of(1)) < 9 && atan2(x[0], 1 + x[1]) <= boxed.doubleValue() && Arrays.copyOf(new int[] {k[0]}, 1)[0] < 3;
  }

  @Constraint boolean switchedOff() { return !STRICT || onlyWhenStrict <= 1; }

  @Override public String toString() { x[0] = 1; return (int) x[0] + " of " + k[0] / 2 + Arrays.toString(x); }
}

interface Cost {
  double of(double load);
}

record Linear(double slope) implements Cost {
  @Override public double of(double load) { return slope * load; }
}

class Correlations {
  @Formula static double drop(double flow, int stages) { double p = 0; for (int i = 0; i < stages / 2; i++) { p += flow * flow; } return p; }
}

@Model class Pump {
  @Var(min = 0, max = 5) double flow;
  Cost cost = new Linear(2);

  double cost() { return cost.of(flow) + Correlations.drop(flow, 4); }
}

@Model class Station {
  @Block Map<String, Pump> pumps = new TreeMap<>();
  Oracle box = (x, gradient) -> (int) x[0];

  @Minimize double cost() { return sum(pumps.values(), Pump::cost) + convex(box, pumps.get("a").flow); }
  @Constraint boolean keyed() {
    List<Pump> order = new ArrayList<>(pumps.values());
    order.sort(Comparator.comparing(pump -> pump.toString()));
    return forAll(order, pump -> pump == order.get(0) || pump.flow <= order.indexOf(pump));
  }
}
