import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model class Arithmetic {
  @Var(min = 0, max = 40) int trays;
  @Var(min = 1, max = 9) double x;
  @Var boolean[] on = new boolean[3];
  int n = 3;

  int half(int whole) { return whole / 2; } // error: [IntegerDivision] 'whole / 2' rounds down

  @Constraint boolean a() { return trays / 2 <= 3; } // error: [IntegerDivision] 'trays / 2' rounds down, because trays is an int variable. Write 'trays / 2.0' to divide exactly.
  @Constraint boolean b() { return n / (trays + 1) <= x; } // error: [IntegerDivision] 'n / (trays + 1)' rounds down, because both sides are integers, and one depends on the variable trays. Write 'n / (double) (trays + 1)'
  @Constraint boolean c() { return half(n) + half(trays) <= 3; }
  @Constraint boolean d() { return count(on) / n <= x; } // error: [IntegerDivision]
  @Constraint boolean e() { int t = trays; t /= 3; return t <= 3; } // error: [IntegerDivision] 't /= 3'
  @Constraint boolean f() { return floorDiv(trays, 2) <= 3; } // error: [IntegerDivision]
  @Constraint boolean g() { return (int) x <= 3; } // error: [VariableCast] '(int) x' cuts an expression of the variable x down to the type int.
  @Constraint boolean h() { return (float) x <= 3; } // error: [VariableCast]
  @Constraint boolean i() { int t = 0; t += x; return t <= 3; } // error: [VariableCast] 't += x' cuts an expression of the variable x down to the type int. Declare
  @Constraint boolean j() { return floor(2 * x) <= 3; } // error: [Rounding] 'floor(2 * x)' jumps as the variable x moves
  @Constraint boolean k() { return Math.round(x) + signum(n) <= 3; } // error: [Rounding]
  @Constraint boolean l() { return trays % 2 == 0; } // error: [Remainder] 'trays % 2' takes a remainder with the variable trays
  @Constraint boolean m() { return floorMod(trays, 2) == 0; } // error: [Remainder]
  @Constraint boolean o() { return (trays & 1) == 0; } // error: [BitOperation] 'trays & 1' works on the bits of the variable trays.
  @Constraint boolean p() { return sum(new double[] {x}, Math::ceil) <= 2; } // error: [Rounding] 'Math::ceil'
}

@Model class Comparisons {
  @Var double x, y;
  @Var int k;
  @Var boolean on;
  @Var double[] v = new double[2];
  double limit = 2;

  @Constraint boolean a() { return x < 3; } // error: [StrictInequality] 'x < 3' is strict, and its sides are not provably integers. Write 'x <= 3', with a margin
  @Constraint boolean b() { return on || x + k > y; } // error: [StrictInequality] 'x + k > y' is strict, and its sides are not provably integers. Write 'x + k >= y'
  @Constraint boolean c() { return x != y; } // error: [StrictInequality] 'x != y' is strict, and its sides are not provably integers. Keep the sides apart
  @Constraint boolean d() { return k < limit; } // error: [StrictInequality]
  @Constraint boolean e() { return k / 2.0 < 3; } // error: [StrictInequality]
  @Constraint boolean f() { return (x > 0 ? x : 0) <= 1; } // error: [StrictInequality] 'x > 0' is strict, and its sides are not provably integers. Use abs, min or max
  @Constraint boolean g() { return !(x <= 3); } // error: [NegatedInequality] The model needs 'x <= 3' to be false, which is a strict inequality between reals. Write 'x >= 3'
  @Constraint boolean h() { return implies(x >= 1, on); } // error: [NegatedInequality] The model needs 'x >= 1' to be false, which is a strict inequality between reals. Write 'x <= 1'
  @Constraint boolean i() { return on == (x <= 3); } // error: [NegatedInequality]
  @Constraint boolean j() { return x <= 1 ^ on; } // error: [NegatedInequality]
  @Constraint boolean l() { return !(x == y); } // error: [NegatedInequality]
  @Constraint boolean m() { return count(v, e -> e >= 1) <= 1; } // error: [NegatedInequality]
  @Constraint boolean n() { return !exists(v, e -> e >= 1); } // error: [NegatedInequality]
  @Constraint boolean o() { double t = 0; if (x >= 1) { t = 5; } return t <= y; } // error: [NegatedInequality]
  boolean small() { return x <= 1; } // error: [NegatedInequality]
  @Constraint boolean p() { return !small(); }
  @Constraint boolean q() { double t = k; for (int i = 0; i < 2; i++) { t += 0.5; } return t < 3; } // error: [StrictInequality]
}

@Model class Structure {
  enum Size { SMALL, LARGE }
  record Point(double x, double y) {}

  @Var(min = 0, max = 2) int k;
  @Var double x;
  @Var boolean on;
  @Var double[][] grid = new double[2][2];
  double[] price = {1, 2, 3};
  List<Double> list = List.of(1.0);
  Point a, b;
  double cache;
  DoubleUnaryOperator curve = t -> t * t;
  Oracle oracle;

  @Constraint boolean a() { return sum(k, i -> price[i]) <= 2; } // error: [VariableLoopBound] The length of a loop must be data, but 'k' is a variable.
  @Constraint boolean b() { double t = 0; for (int i = 0; i < k; i++) { t += x; } return t <= 1; } // error: [VariableLoopBound] The length of a loop must be data, but 'i < k' depends on the variable k.
  @Constraint boolean c() { double t = 0; while (t < 9) { t += x; } return t <= 9; } // error: [VariableLoopBound] The length of a loop must be data, but 't < 9' depends on the variable x.
  @Constraint boolean d() { return forAll(1, k + 1, i -> x <= i); } // error: [VariableLoopBound]
  @Constraint boolean endless() { for (int i = 0; ; i++) { if (i >= k) { return x <= i; } } } // error: [VariableLoopBound] The length of a loop must be data, but this one ends only where the variable k says.
  @Constraint boolean e() { return price[k] <= 2; } // error: [VariableIndex] An index or a length must be data, but 'k' is a variable.
  @Constraint boolean f() { int i = on ? 1 : 0; return grid[i][0] <= 2; } // error: [VariableIndex] An index or a length must be data, but 'i' depends on the variable on.
  @Constraint boolean g() { return list.get(k) <= x; } // error: [VariableIndex]
  @Constraint boolean h() { return new double[k].length <= x; } // error: [VariableIndex]
  @Constraint boolean i() { int at = 0, next = 0; double t = 0; for (int i = 0; i < 3; i++) { t += price[at]; at = next; next = k; } return t <= x; } // error: [VariableIndex]
  @Constraint boolean j() { x = 3; return x <= 1; } // error: [VariableAssignment] 'x = 3' assigns to the variable x
  @Constraint boolean l() { k++; return x <= 1; } // error: [VariableAssignment] 'k++'
  @Constraint boolean m() { double[] row = grid[0]; row[1] += 1; return x <= 1; } // error: [VariableAssignment] 'row[1] += 1' assigns to the variable grid
  @Constraint boolean n() { return on = true; } // error: [VariableAssignment]
  @Constraint boolean o() { Arrays.fill(grid[0], 0); return x <= 1; } // error: [VariableAssignment]
  @Constraint boolean p() { cache = 2 * x; return cache <= 1; } // error: [VariableAsData] 'cache' is data, and cannot hold an expression of the variable x.
  @Constraint boolean q() { price[0] = x; return x <= 1; } // error: [VariableAsData]
  @Constraint boolean r() { return switch (k) { case 0 -> x <= 1; default -> x <= 2; }; } // error: [VariableAsData] A switch chooses by data, but 'k' is a variable.
  @Constraint boolean s() { return (on ? a : b).x() <= x; } // error: [VariableAsData] An object is data
  @Constraint boolean t() { System.out.println("x is " + x); return x <= 1; } // error: [VariableAsData]
  @Constraint boolean u() { return piecewise(1, price, grid[0]) <= x; } // error: [VariableAsData] The table of piecewise is data
  @Constraint boolean v() { return curve.applyAsDouble(x) <= 1; } // error: [OpaqueCall] 'curve.applyAsDouble(x)' hands the variable x to DoubleUnaryOperator.applyAsDouble, whose code the model cannot see.
  @Constraint boolean w() { return Arrays.stream(grid[0]).sorted().sum() <= 1; } // error: [OpaqueCall]
  @Constraint boolean x() { return Stream.of(0, 1).collect(Collectors.summingDouble(i -> grid[i][i])) <= 1; } // error: [OpaqueCall]
  @Constraint boolean y() { return new java.math.BigDecimal(x).signum() <= 1; } // error: [OpaqueCall] 'new java.math.BigDecimal(x)' hands the variable x to the constructor of BigDecimal
  @Constraint boolean z() { return Double.compare(x, 1) <= 0; } // error: [OpaqueCall]
  @Constraint boolean aa() { Set<Double> all = new HashSet<>(); all.add(x); return all.size() <= x; } // error: [OpaqueCall]
  @Constraint boolean ab() { return oracle.evaluate(new double[] {x}, new double[1]) <= 1; } // error: [OpaqueCall]
  @Constraint boolean ac() { return sum(grid[0], curve) <= 1; } // error: [OpaqueCall]
  @Constraint boolean ae() { DoubleUnaryOperator shifted = v -> v + x; return shifted.andThen(v -> v * v).applyAsDouble(1) <= 1; } // error: [OpaqueCall] 'shifted.andThen(v -> v * v)' hands the variable x to DoubleUnaryOperator.andThen
  @Constraint boolean ad() { return nextUp(x) <= 1; } // error: [OpaqueCall]
}

@Model class Stored {
  @Var double x;
  DoubleSupplier supplier = () -> x * x;
  IntToDoubleFunction term = this::scaled;
  Oracle peeking = (at, gradient) -> at[0] + x;
  IntPredicate onData = i -> i > 0;

  double scaled(int i) { return i * x; }
  static native double foreign(double v);

  @Constraint boolean a() { return supplier.getAsDouble() <= x; } // error: [OpaqueCall] 'supplier.getAsDouble()' runs a stored DoubleSupplier, and one of those reads the variable x unseen.
  @Constraint boolean b() { return sum(3, term) <= x; } // error: [OpaqueCall] 'term' runs a stored IntToDoubleFunction
  @Constraint boolean c() { return convex(peeking, x) <= 1; } // error: [OpaqueCall] 'peeking' runs a stored Oracle
  @Constraint boolean d() { return foreign(x) <= 1; } // error: [OpaqueCall]
  @Constraint boolean e() { return count(3, onData) <= x; }
}

@Model class Stage {
  @Var int size;

  double share(int parts) { return size / parts; } // error: [IntegerDivision]
}

@Model class Line {
  @Block List<Stage> stages = List.of();

  @Minimize double cost() { return sum(stages, stage -> stage.share(2)); }
  @Constraint boolean streamed() { return stages.stream().mapToInt(stage -> stage.size).sum() / 2 <= 3; } // error: [IntegerDivision]
}

@Model abstract class Template {
  @Var int k;

  abstract double term(int value);
  @Minimize double cost() { return term(k); }
}

class Filled extends Template {
  @Override double term(int value) { return value % 3; } // error: [Remainder]
}

@Model class Carried {
  record Plain(double value) {}
  record Checked(double value) { Checked { Objects.checkIndex((int) value, 9); } }

  @Var double[] x = new double[3];
  @Var int k;
  @Var boolean[] on = new boolean[3];
  double[] price = {1, 2, 3};
  List<Double> kept = new ArrayList<>();

  double root(double value) {
    if (value < 0) {
      throw new IllegalArgumentException(); // error: [VariableAsData] Only data can decide whether to throw, but here the variable x does.
    }
    return value;
  }

  @Constraint boolean a() { return Arrays.stream(x).allMatch(v -> v < 3); } // error: [StrictInequality] 'v < 3'
  @Constraint boolean b() { return IntStream.range(0, k).count() <= x[0]; } // error: [VariableLoopBound] The length of a loop must be data, but 'k'
  @Constraint boolean c() { return IntStream.range(0, 3).filter(i -> on[i]).max().orElse(0) <= 1; } // error: [VariableLoopBound] 'IntStream.range(0, 3).filter(i -> on[i]).max()' needs to know the elements
  @Constraint boolean d() { return IntStream.of(k).mapToDouble(i -> price[i]).sum() <= 1; } // error: [VariableIndex]
  @Constraint boolean e() { return Collections.max(List.of(x[0], x[1])) <= 1; } // error: [OpaqueCall]
  @Constraint boolean f() { return List.of(x[0], x[1]).get(k) <= 1; } // error: [VariableIndex]
  @Constraint boolean g() { kept.add(x[0]); return x[1] <= 1; } // error: [OpaqueCall]
  @Constraint boolean h() { new HashMap<Double, Double>().put(x[0], 1.0); return x[1] <= 1; } // error: [OpaqueCall]
  @Constraint boolean i() { return new Checked(x[0]).value() <= 1; } // error: [OpaqueCall]
  @Constraint boolean j() { return new Plain(x[0]).equals(new Plain(1)); } // error: [OpaqueCall]
  @Constraint boolean l() { return new Plain(x[0]).value() < 1; } // error: [StrictInequality]
  @Constraint boolean m() { return (on[0] ? price : x)[0] <= 1; } // error: [VariableAsData] An object is data
  @Constraint boolean n() { return root(x[0]) <= 1; }
}
