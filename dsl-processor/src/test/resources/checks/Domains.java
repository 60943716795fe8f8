import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model class Undefined {
  @Var(min = -9, max = -1) double below;
  @Var(max = 0) double[] atMostZero = new double[2];
  @Var(min = 2, max = 3) double above;
  @Var(min = 0, max = 0) double zero;
  @Var boolean on;
  double factor = 2;

  @Constraint boolean a() { return log(below) <= 1; } // error: [Undefined] 'log(below)' has no value anywhere within the bounds: the logarithm's argument must be above 0, but lies in [-9, -1].
  @Constraint boolean b() { return sqrt(1 - above) <= 1; } // error: [Undefined] 'sqrt(1 - above)' has no value anywhere within the bounds: the root's argument must be at least 0, but lies in [-2, -1].
  @Constraint boolean c() { return forAll(atMostZero, v -> log10(v) <= 1); } // error: [Undefined]
  @Constraint boolean d() { return asin(above) <= 1; } // error: [Undefined]
  @Constraint boolean e() { return 1 / zero <= 1; } // error: [Undefined]
  @Constraint boolean f() { return above / 0 <= 1; } // error: [Undefined]
  @Constraint boolean g() { return pow(below, 1.5) <= 1; } // error: [Undefined]
  @Constraint boolean h() { return sqrt(-1 - square(factor * above)) <= 1; } // error: [Undefined]
  @Constraint boolean i() { return sqrt(log1p(below)) <= 1; } // error: [Undefined] 'log1p(below)'
  @Constraint boolean j() { return on || log(below) <= 1; } // warning: [Domain] 'log(below)' has no value anywhere
  @Constraint boolean k() { return log(factor * below) + pow(below, 3) + cbrt(below) <= 1; }
}

@Model class MayLeave {
  @Var(min = 0, max = 9) double x;
  @Var(min = 1, max = 9) double y, z;
  @Var double free, boundedByRow, boundedByData;
  @Var(min = 0) double[] flow = new double[2], size = new double[2];
  @Var boolean on;
  double[] cap = {1, 2};
  double margin = 0.1;
  int n = 3;

  @Constraint boolean bounds() { return boundedByRow >= 1 && boundedByData >= margin && forAll(2, i -> flow[i] <= cap[i] && size[i] >= cap[i]); }

  @Constraint boolean a() { return log(x) <= 1; } // warning: [Domain] 'log(x)' has no value in part of the bounds: the logarithm's argument must be above 0, but ranges over [0, 9]. Tighten the bounds of x
  @Constraint boolean b() { return sqrt(free) <= 1; } // warning: [Domain]
  @Constraint boolean c() { return 1 / (z - 2) <= 1; } // warning: [Domain] '1 / (z - 2)' has no value in part of the bounds: the divisor must not be 0, but ranges over [-1, 7].
  @Constraint boolean d() { return sum(2, i -> cap[i] / flow[i]) <= 1; } // warning: [Domain]
  @Constraint boolean e() { return log(margin * x) <= 1; } // warning: [Domain]
  @SuppressWarnings("Domain") @Constraint boolean f() { return log(x) <= 2; }
  @Constraint boolean g() { return sqrt(x) + log(y) + x / y + log(x + margin) + sqrt(free * free + x) + log(1 + exp(free)) + 1 / (cap[0] - x) <= 1; }
  @Constraint boolean h() { return log(boundedByRow) + log(boundedByData) + sum(size, v -> 1 / v) + log(sum(flow) + 1) <= 1; }
  @Constraint boolean i() { return !on || log(x) <= 1; }
  @Constraint boolean j() { return (on ? 1 / x : 0) <= 1; }
  @Constraint boolean k() { double s = 0; for (double v : flow) { s += exp(v); } return log(s) <= 1; }

  @Constraint boolean l() { return pow(x, 1/2) <= 2; } // warning: [IntegerExponent] The exponent '1/2' divides integers, so it is 0. Write '1.0 / 2'.
  @Constraint boolean m() { return pow(y, (3 / 2)) <= 2; } // warning: [IntegerExponent] The exponent '3 / 2' divides integers, so it is 1.
  @Constraint boolean n() { return pow(y, 1 / n) <= 2; } // warning: [IntegerExponent] The exponent '1 / n' divides integers, so it rounds down.
  @Constraint boolean o() { return pow(y, 4 / 2) + pow(y, 1.0 / 2) + pow(y, n / 2) <= 2; }
}
