import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Inheritance, blocks and formulas. */
class Structure {
  interface Priced {
    double price();

    default double taxed() { return 1.2 * price(); }
  }

  abstract static class Helpers<K> {
    double twice(double v) { return 2 * v; }

    abstract double charge(K key, double amount);
  }

  @Formula
  static double arrhenius(double a, double energy, double t) { return a * exp(-energy / t); }

  @Model
  abstract static class Unit extends Helpers<String> implements Priced {
    final double size;
    @Var(min = 1, max = 4) protected double load;
    @Var boolean on;

    Unit(double size) { this.size = size; }

    double extra() { return 0; }

    int periods() { return 2; }

    boolean isSmallerThan(Unit other) { return periods() < other.periods(); }

    @Override public double price() { return twice(load) + extra() + sum(periods(), t -> t * load); }

    @Override double charge(String key, double amount) { return key.length() * amount * load; }

    @Minimize double own() { return price(); }

    @Constraint boolean limit() { return load <= size; }
  }

  static class Boiler extends Unit {
    Boiler() { super(3); }
  }

  static final class Turbine extends Unit {
    @Var(min = 0, max = 2) double[] steam = new double[2];

    Turbine() { super(2.5); }

    @Override double extra() { return sum(steam) * load; }

    @Override int periods() { return super.periods() + 1; }

    @Override public double price() { return super.price() + arrhenius(2, 3, load); }

    @Override boolean limit() { return super.limit() && load >= 1.5; }
  }

  @Model
  static class Site {
    enum Area { NORTH, SOUTH }

    class View {
      double doubled() { return 2 * bought; }
    }

    @Block final Boiler boiler = new Boiler();
    @Block final Unit[] units = {new Turbine(), new Boiler()};
    @Block final List<Turbine> turbines = List.of(new Turbine(), new Turbine());
    @Block final Map<Area, Unit> byArea = new EnumMap<>(Map.of(Area.NORTH, new Boiler(), Area.SOUTH, new Turbine()));
    final List<? extends Priced> priced = List.of(boiler, units[0]);
    @Var(min = 0, max = 9) double bought;

    static double load(Unit unit) { return unit.on ? unit.load : 0; }

    @Minimize
    double cost() {
      Helpers<String> helpers = boiler;
      double total = boiler.own() + sum(units, Unit::price) + sum(turbines, t -> t.steam[1] * t.load) + sum(byArea.values(), Site::load);
      for (Priced each : priced) total += each.taxed();
      List<? extends Unit> all = turbines;
      total += all.stream().filter(boiler::isSmallerThan).count() * bought;
      return total + sum(priced, each -> each.price()) + byArea.get(Area.SOUTH).extra() + helpers.charge("abc", bought) + new View().doubled() + sum(2, boiler::twice)
          + arrhenius(bought, 1, 2) + arrhenius(1, 2, 3);
    }

    @Constraint boolean demand() { return sum(units, u -> u.load) + bought >= 8 && forAll(turbines, Turbine::limit); }
  }

  @Model
  static class Region {
    @Block final Site[][] sites = {{new Site()}, {new Site(), null}};

    @Maximize double profit() { return -sites[0][0].cost() - sites[1][0].units[1].load; }
  }

  @Model
  static class BlackBox {
    final Oracle bowl = (x, gradient) -> {
      double value = 0;
      for (int i = 0; i < x.length; i++) {
        value += x[i] * x[i];
        gradient[i] = 2 * x[i];
      }
      return value;
    };
    @Var(min = -1, max = 2) double[] x = new double[2];
    @Var(min = 0, max = 3) int k;

    private double wave(double[] at, double[] gradient) {
      gradient[0] = cos(at[0]);
      return sin(at[0]);
    }

    @Minimize
    double cost() {
      Oracle line = (at, gradient) -> { gradient[0] = 3; return 3 * at[0]; };
      return convex(bowl, x) + convex(bowl, k, x[0] - 1, 2) + smooth(this::wave, x[1]) + smooth(line, k) + convex(bowl, 1, 2)
          + smooth((at, gradient) -> { gradient[0] = weight(); return weight() * at[0]; }, x[0]);
    }

    double weight() { return 2; }
  }
}
