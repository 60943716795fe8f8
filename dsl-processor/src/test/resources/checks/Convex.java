import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model @Convex class Scalars {
  @Var(min = 0.1, max = 9) double x, y, z;
  @Var(min = -5, max = 5) double u, v;
  @Var(min = 0) double t;

  @Minimize double cost() { return x * x - 2 * x * y + y * y + exp(u + v) - log(z) + abs(u) + max(u * u, v) + x * log(x) + 1 / y; }

  @Constraint boolean quadratic() { return u * u + u * v + v * v <= 9; }
  @Constraint boolean norms() { return norm(u, v, x - 1) + hypot(u, 1) + sqrt(u * u + v * v + 1) <= t; }
  @Constraint boolean logSumExp() { return log(exp(u) + exp(2 * v)) <= 3; }
  @Constraint boolean mean() { return sqrt(x * y) + pow(x, 0.3) * pow(z, 0.6) + min(x, log(y)) >= 1; }
  @Constraint boolean signomial() { return 1 / (x * y) + pow(x, -0.5) * pow(z, -2) + exp(u) / sqrt(y) + pow(x, 3) <= 90; }
  @Constraint boolean overLinear() { return square(u - v) / (x + y) + u * u / z <= 9; }
  @Constraint boolean cone() { return u * u + v * v <= t * t; }
  @Constraint boolean rotated() { return u * u <= x * y && x * z >= 1; }
  @Constraint boolean fraction() { return (u + 1) / (x + y) <= 2; }
  @Constraint boolean perspective() { return x * exp(u / x) <= 9 && (z + 1e-6) * log(1 + y / (z + 1e-6)) >= 0.1; }
  @Constraint boolean reversed() { return 4 >= square(u) && -square(v) / 2 >= -9 && pow(2, u) <= 9; }
}

@Model @Convex class Defined {
  @Var double x, value;

  @Minimize double cost() { return value; }
  @Constraint boolean defines() { return value == square(x - 1); }
}

@Model @Convex class BoundedByRows {
  @Var double x, y, z;

  @Minimize double cost() { return x * x * x + 1 / x + pow(z, 3); }
  @Constraint boolean bounds() { return x >= 1 && y >= 0 && z >= x + y; }
}

@Model @Convex class WithData {
  record Plant(double start, double fuel, double a, double b, double c) {}

  final Plant[] plants = {};
  double[][] covariance = {};
  double[] weight = {}, power = {}, low = {};
  double risk, capacity, exponent;
  boolean linear;
  int n;

  @Var boolean[] on = {};
  @Var(min = 0) double[] x = {}, y = {};
  @Var double[] free = {};
  @Var double t;
  @Var(min = 0, max = 3) int k;
  Oracle box;

  double loss(double v, int i) { if (i == 0) { return 0; } return weight[i] * square(v - power[i]); }

  @Minimize double cost() {
    double total = 0, level = 1;
    for (int i = 0; i < n; i++) {
      level = 0.6 * level + x[i];
      total += loss(level, i) + (on[i] ? plants[i].start() : 0) + plants[i].fuel() * x[i] * x[i] - weight[i] * log(1 + y[i]);
      for (int j = 0; j < i; j++) { total += 2 * covariance[i][j] * x[i] * x[j]; }
    }
    return total + convex(box, x[0], t) + piecewise(t, low, power) + square(count(on) - 2) + square(t - (on[0] ? 1 : 3));
  }

  @Constraint boolean bounds() { return forAll(n, i -> free[i] >= low[i]); }
  @Constraint boolean variance() { return sum(n, i -> sum(n, j -> covariance[i][j] * x[i] * x[j])) <= risk; }
  @Constraint boolean deviation() { return sqrt(sum(n, i -> sum(n, j -> covariance[i][j] * x[i] * x[j]))) <= t; }
  @Constraint boolean spread() { return sum(x, v -> v * v) - 0.1 * square(sum(x)) <= 3; }
  @Constraint boolean form() { return forAll(n, i -> plants[i].a() * x[i] * x[i] + x[i] * y[i] + plants[i].c() * y[i] * y[i] <= 1); }
  @Constraint boolean queue() { return sum(n, i -> x[i] / (capacity - x[i])) <= 9 && forAll(n, i -> x[i] <= power[i]); }
  @Constraint boolean powers() { return sum(n, i -> pow(x[i], exponent)) >= 1 && pow(y[0], exponent) <= 3; }
  @Constraint boolean cobbDouglas() { return product(n, i -> pow(x[i], weight[i])) >= 1 && pow(x[0], risk) * pow(y[0], 1 - risk) >= t; }
  @Constraint boolean mean() { return sqrt(x[0] * x[1]) >= 1 && x[0] * x[1] >= risk; }
  @Constraint boolean inverse() { return sum(n, i -> weight[i] / free[i] + pow(free[i], 3)) <= 9; }
  @Constraint boolean logSumExp() { return log(sum(n, i -> weight[i] * exp(free[i]))) <= 9; }
  @Constraint boolean accumulated() { double s = 0; for (double v : free) { s += exp(v); } return log(s) <= 9; }
  @Constraint boolean distance() { double s = 0; for (int i = 0; i < n; i++) { s += square(x[i] - low[i]); } return sqrt(s) + norm(x) <= t; }
  @Constraint boolean worst() { double w = Double.NEGATIVE_INFINITY; for (double v : x) { w = max(w, v * v); } return w <= 9; }
  @Constraint boolean cone() { return sum(n, i -> square(weight[i] * free[i])) <= square(x[0] + risk); }
  @Constraint boolean rotated() { return forAll(n, i -> x[i] * x[i] <= y[i] * k); }
  @Constraint boolean chosenByData() { return (linear ? x[0] : x[0] * y[0]) <= 1; }
  @Constraint boolean disjunction() { return x[0] * x[0] <= 1 || square(x[0] - 5) <= 1 || (on[0] ? y[0] * y[0] : exp(t)) <= 2; }
  @Constraint boolean stored() { double[] g = {t * t, log(1 + x[0])}; return g[0] - g[1] <= 1; }
  @Constraint boolean integers() { return k * k < 5 && !(k * k > 4) && k != 1; }
  @Constraint boolean balance() { return sum(n, i -> weight[i] * x[i] / capacity) == risk * sqrt(capacity); }
}

@Model class OneMethod {
  @Var(min = 0, max = 9) double x, y;

  @Convex double penalty(double v) { return v * v; }
  @Convex @Formula static double shared(double v, double c) { return c * v * v - log(v); }
  @Convex @Maximize double profit() { return x * (10 - x) - penalty(y); }
  @Constraint boolean free() { return x * y == 2; }
}

@Model @Convex class BoundedByParent {
  @Var double size;

  @Constraint boolean small() { return 1 / (size + 20) + size * size * size <= 9; } // warning: [Domain]
}
