import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model @Convex class Rows {
  @Var(min = 1, max = 9) double x, y;
  @Var(min = -5, max = 5) double u, v;
  @Var(min = 0, max = 9) double[] a = new double[3], b = new double[3];
  @Var boolean on;
  double[] price = {1, 2, 3};
  Oracle box;

  @Minimize double cost() { return x + y - sqrt(a[0]); }

  @Constraint boolean a() { return x * x + y * y >= 4; } // error: [NotConvex] 'x * x' is convex, where the constraint 'a' needs a concave term.
  @Constraint boolean b() { return exp(u) + 3 * (x * y) <= 40; } // error: [NotConvex] 'x * y' multiplies variables, which bends both ways, so the constraint 'b' is not provably convex.
  @Constraint boolean c() { return u * u + v * v == 4; } // error: [NotConvex] 'u * u + v * v == 4' equates curved expressions
  @Constraint boolean d() { return log(x) + y <= 4; } // error: [NotConvex] 'log(x)' is concave, where the constraint 'd' needs a convex term.
  @Constraint boolean e() { return u * u - 3 * u * v + v * v <= 1; } // error: [NotConvex] '3 * u * v'
  @Constraint boolean f() { return sum(3, i -> price[i] * a[i] * b[i]) <= 9; } // error: [NotConvex] 'price[i] * a[i] * b[i]' multiplies variables
  @Constraint boolean g() { return forAll(3, i -> forAll(i, j -> square(a[i] - a[j]) + square(b[i] - b[j]) >= price[i])); } // error: [NotConvex] 'square(a[i] - a[j])' is convex
  @Constraint boolean h() { return exp(1 + u * v) + x <= 9; } // error: [NotConvex] 'u * v'
  @Constraint boolean i() { return abs(u - v) >= 1; } // error: [NotConvex] 'abs(u - v)' is convex
  @Constraint boolean j() { return on || min(u, v) <= 1; } // error: [NotConvex] 'min(u, v)' is concave
  @Constraint boolean k() { return (on ? 1 : 0) * u <= 1; } // error: [NotConvex] '(on ? 1 : 0) * u' multiplies variables, which bends both ways, so the constraint 'k' is not provably convex. Move the other factor
  @Constraint boolean l() { return smooth(box, u) <= 1; } // error: [NotConvex] 'smooth(box, u)' is an oracle of unknown curvature
  @Constraint boolean m() { return convex(box, u) >= 1; } // error: [NotConvex] 'convex(box, u)' is convex
  @Constraint boolean n() { return x / y + u / x <= 1; } // error: [NotConvex] 'x / y' divides by a variable
  @Constraint boolean o() { return forAll(3, i -> a[i] * b[i] == price[i]); } // error: [NotConvex]
}

@Model @Convex class Wave {
  @Var(min = -3, max = 3) double x;

  @Minimize double cost() { return sin(x) + x * x * 0.01; } // error: [NotConvex] 'sin(x)' is neither convex nor concave within the bounds
}

@Model @Convex class Cubic {
  @Var(min = -3, max = 3) double x, y;

  @Minimize double cost() { return pow(x, 3) + y; } // error: [NotConvex] 'pow(x, 3)' is neither convex nor concave within the bounds
  @Constraint boolean coupled() { return x + y >= -1; }
}

@Model @Convex class Chain {
  @Var(min = -3, max = 3) double[] x = new double[3];

  @Minimize double cost() { return sum(2, i -> x[i] * x[i + 1]); } // error: [NotConvex] 'x[i] * x[i + 1]' multiplies variables
}

@Model @Convex class Well {
  @Var(min = -3, max = 3) double x;

  @Minimize double cost() { return square(x * x - 1); } // error: [NotConvex] 'square(x * x - 1)' wraps a curved expression
}

@Model @Convex class WrongWay {
  @Var(min = -3, max = 3) double x, y;

  @Maximize double cost() { return y; }
  @Constraint boolean defines() { return y == x * x; } // error: [NotConvex] 'y == x * x' equates curved expressions
}

@Model @Convex class Scale {
  @Var(min = 0, max = 9) double[] size = new double[3];
  double[] price = {1, 2, 3};

  double capital(int i) {
    if (i == 0) { return 0; }
    return 5 * pow(size[i], 0.6); // error: [NotConvex] 'pow(size[i], 0.6)' is concave, where the objective 'cost' needs a convex term.
  }

  @Minimize double cost() {
    double total = 0;
    for (int i = 0; i < 3; i++) { total += price[i] * size[i] + capital(i); }
    return total;
  }
}

@Model class Methods {
  @Var(min = 0, max = 9) double x, y;

  @Convex @Maximize double profit() { return x + square(y); } // error: [NotConvex] 'square(y)' is convex, where the objective 'profit' needs a concave term.
}

@Model class Helpers {
  @Var(min = 0, max = 9) double x;

  @Convex double root(double v) { return sqrt(v); } // error: [NotConvex] 'sqrt(v)' is concave, where 'root' needs a convex term.
  @Convex @Formula static double dome(double v) { return 1 - v * v; } // error: [NotConvex] 'v * v' is convex, where 'dome' needs a concave term.
  @Minimize double cost() { return root(x); }
}

@Model class Ring {
  @Var(min = -2, max = 2) double x, y;

  @Constraint boolean outside() { return hypot(x, y) >= 1; } // error: [NotConvex] 'hypot(x, y)' is convex
}

@Model @Convex class HoldsRing {
  @Block Ring ring = new Ring();

  @Minimize double cost() { return ring.x; }
}
