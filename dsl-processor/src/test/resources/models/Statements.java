import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Statements, on data and on variables. */
class Statements {
  @Model
  abstract static class Base {
    final int n = 4;
    final double[] c = {1.5, -2, 0.25, 3};
    @Var(min = 0.5, max = 3) double[] x = new double[n];
    @Var boolean[] on = new boolean[n];
    @Var(min = -2, max = 3) int[] k = new int[n];
    @Var(min = 1, max = 2) double y;
  }

  static class Loops extends Base {
    @Minimize
    double cost() {
      var total = 0.0;
      int i = 0, steps = 0;
      while (i < n) total += c[i] * x[i++];
      do { total *= 0.5; steps++; } while (steps < 2);
      for (double v : x) total -= v / y;
      for (int a = 0, b = n - 1; a < b; a++, b--) total += x[a] * x[b];
      outer:
      for (int a = 0; a < n; a++) {
        for (int b = 0; ; b++) {
          if (b > a) continue outer;
          if (a == 3) break outer;
          total += k[a] * k[b] + 7 / (a + 1) + (a - 5) % 3;
        }
      }
      for (boolean flag : on) total += flag ? 2 : 0.5;
      total /= steps;
      return total;
    }

    @Constraint
    boolean accumulated() {
      boolean ok = true;
      for (int i = 0; i < n; i++) ok &= x[i] <= 2.9;
      for (int i = 0; i < n; i++) ok = ok && (c[i] < 0 || k[i] < 3);
      return ok;
    }

    @Constraint
    boolean returnsEarly() {
      double level = 0;
      for (int i = 0; i < n; i++) {
        level += x[i];
        if (!(level <= 2.5 * (i + 1))) return false;
      }
      return true;
    }
  }

  static class Switches extends Base {
    enum Kind { PUMP, VALVE, PIPE }

    final Kind[] kinds = {Kind.PIPE, Kind.PUMP, Kind.VALVE, Kind.PUMP};
    final String mode = String.valueOf("peak");

    double part(int i) {
      switch (kinds[i]) {
        case PUMP:
          if (i > 2) return x[i] * x[i];
          break;
        case VALVE:
          return -x[i];
        default:
      }
      return switch (i) {
        case 0, 2 -> 4;
        case 1 -> {
          double twice = 2 * x[i];
          if (i == 1) yield twice * y;
          yield twice;
        }
        default -> throw new IllegalStateException("no part " + i);
      };
    }

    @Maximize
    @SuppressWarnings("fallthrough")
    double gain() {
      double total = sum(n, this::part);
      switch (mode) {
        case "peak": total += y;
        case "base": total += 1; break;
        default: total = 0;
      }
      for (Kind kind : kinds) {
        switch (kind) {
          case PUMP -> total *= 1.5;
          case VALVE -> { continue; }
          default -> total -= y;
        }
        total += switch (kind) { case PUMP: yield y; default: yield 2; };
      }
      return total;
    }
  }

  static class Arrays2 extends Base {
    static double dot(double[] a, double[] b) {
      double dot = 0;
      for (int i = 0; i < a.length; i++) dot += a[i] * b[i];
      return dot;
    }

    double[] levels() {
      double[] level = new double[n + 1];
      level[0] = 1;
      for (int t = 0; t < n; t++) level[t + 1] = 0.9 * level[t] + x[t];
      return level;
    }

    void scale(double[] values, double factor) {
      for (int i = 0; i < values.length; i++) values[i] *= factor;
    }

    double mean(double... values) {
      return sum(values) / values.length;
    }

    @Minimize
    double cost() {
      double[] level = levels();
      double[] alias = level;
      alias[2] += y;
      double[] weights = {1, 2, 3, 4};
      scale(weights, y);
      double[] copy = x.clone();
      copy[0] = 0;
      double[][] grid = new double[2][];
      grid[0] = Arrays.copyOfRange(level, 1, 3);
      grid[1] = new double[] {y, 2, x[1] * y};
      int[] counts = new int[2];
      counts[0] += k[0];
      counts[1]++;
      double[] filled = new double[3];
      Arrays.fill(filled, y);
      System.arraycopy(x, 1, filled, 1, 1);
      double[] set = new double[n];
      Arrays.setAll(set, i -> x[i] - c[i]);
      return dot(c, x) + dot(weights, copy) + level[2] + sum(grid, row -> sum(row, v -> v * v)) + sum(counts)
          + norm(filled) + norm(set) + mean(y, 3, k[1]) + mean(x) + dot(c, c) + norm(x[0] - 1, y);
    }
  }

  static class Branches extends Base {
    double tariff(boolean open, double flow) {
      if (!open) return 0;
      if (on[3]) return flow;
      return 2 * flow + 1;
    }

    @Minimize
    double cost() {
      double total = y;
      int open = 0;
      double[] share = new double[n];
      for (int i = 0; i < n; i++) {
        if (on[i]) {
          total += c[i];
          open++;
          share[i] = x[i];
        } else if (k[i] >= 1) {
          total -= x[i];
        } else {
          share[i] = 1;
        }
      }
      for (int i = 0; i < n; i++) {
        if (on[i] && k[i] != 0) continue;
        if (k[i] == 2) break;
        total *= 1.25;
      }
      double rate;
      if (on[0] ^ on[1]) rate = y; else rate = 2;
      return total + open + sum(share) + sum(n, i -> rate * tariff(on[i], x[i]));
    }

    @Constraint
    boolean mode() {
      if (on[0]) return x[0] >= 1;
      else if (on[1]) return x[0] <= 2 && y <= 1.7;
      return k[0] > 0;
    }

    @Constraint
    boolean gathered() {
      boolean ok = y <= 1.9;
      for (int i = 0; i < 2; i++) {
        if (on[i]) ok &= x[i] >= 1;
        if (k[i] == 3) ok = false;
      }
      return ok;
    }

    @Constraint boolean same() { return on[0] == on[1] || (on[2] != (k[0] < 1)); }

    @Constraint boolean some() { return exists(n, i -> on[i] && x[i] <= 2) & count(on) <= 3; }

    @Constraint boolean implied() { return forAll(n, i -> implies(on[i], k[i] > -2)) && count(n, i -> k[i] == 0) != 1; }

    @Constraint boolean chosen() { return on[2] ? x[2] <= 2 : x[2] >= 1; }

    @Constraint boolean neither() { return !(on[0] || k[1] > 2) && !!on[3]; }

    @Constraint boolean whole() { return sum(n, i -> 2 * k[i]) < 5 && k[0] * k[1] > -2; }

    @Constraint boolean sets() { return sos1(k[0], k[1]) || sos2(k[0], k[2], k[3]); }
  }

  static class Numbers extends Base {
    final long big = 3_000_000_000L;
    final float third = 1f / 3;

    double mix(int i, long wide, char letter, float part) {
      int wrapped = i * 1_500_000_000;
      short narrow = (short) (i * 30_000);
      i += (int) 1.7;
      return wrapped / 1e9 * y + (wide >> 30) + (i >>> 1 | 4) + -i / 2 + letter + part * 3 + narrow % 7 + (int) (part * 10) + ~i;
    }

    @Minimize
    double cost() {
      double worst = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < n; i++) worst = max(worst, abs(x[i] - c[i]));
      return worst + sum(n, i -> mix(i, big, 'a', third)) + 1 / 2 * y + 5 / 2 * y + (double) k[0] / 2 + -k[1] + +y
          + min(k[0], 1) + Double.max(y, 1.5) + Integer.sum(k[0], k[1]) + pow(2, y) + pow(y, x[0]) + pow(y, c[0]) + pow(c[3], y)
          + exp(y) + log(y) + log10(y) + log1p(y) + expm1(y) + sqrt(y) + cbrt(-y) + hypot(y, k[2]) + sin(y) + cos(y) + tan(y / 2)
          + asin(y / 3) + acos(y / 3) + atan(y) + sinh(y) + cosh(y) + tanh(y) + atan2(y, k[3]) + toRadians(y) + StrictMath.exp(-y)
          + product(1, n, i -> x[i]) + product(x, v -> v / 2) + piecewise(y, new double[] {0, 1.5, 2}, new double[] {1, 4, 0})
          + sum(k) + sum(k, v -> v * v) + sum(on, b -> b ? 1 : y) + sum(c, Math::abs) + sum(x, Math::log) + sum(x, Algebra::square);
    }
  }

  static class Functions extends Base {
    interface Rate { double at(double level); }

    final DoubleUnaryOperator dataOnly = v -> v + 1;

    double integrate(DoubleUnaryOperator f, double to) {
      return sum(3, i -> f.applyAsDouble(to * i / 3)) * to / 3;
    }

    double level(int t) {
      return t == 0 ? 1 : 0.5 * level(t - 1) + x[t - 1];
    }

    @Minimize
    double cost() {
      IntToDoubleFunction term = i -> c[i] * x[i];
      Rate rate = v -> {
        if (on[0]) return v;
        return v * v;
      };
      DoubleBinaryOperator larger = Math::max;
      Function<Double, Double> boxed = v -> v * y;
      return sum(n, term) + term.applyAsDouble(1) + rate.at(y) + rate.at(2) + integrate(v -> v * v, y) + integrate(Math::exp, 2)
          + larger.applyAsDouble(y, x[0]) + boxed.apply(x[1]) + level(n) + dataOnly.applyAsDouble(2) * y
          + sum(1, n, i -> { double d = x[i] - x[i - 1]; return d * d; });
    }
  }
}
