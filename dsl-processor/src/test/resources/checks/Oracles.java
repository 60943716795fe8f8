import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

@Model class Peeking {
  @Var double x, y;
  Oracle oracle =
      new Oracle() {
        @Override public double evaluate(double[] at, double[] gradient) { return at[0] * y; }
      };

  @Minimize double cost() { return convex(oracle, x); } // error: [OpaqueCall] 'oracle' runs a stored Oracle, and one of those reads the variable y unseen.
}
