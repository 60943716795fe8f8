import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;

@Model
@Convex // javac refuses the class unless it can prove this
class Pumps {
  final double[] idle = {4, 7, 9}; // not a @Var, so it is data
  final double[] drag = {0.9, 0.3, 0.2};

  @Var boolean[] on = new boolean[3];
  @Var(min = 0) double[] flow = new double[3];

  @Minimize
  double power() {
    return sum(3, i -> (on[i] ? idle[i] : 0) + drag[i] * Math.pow(flow[i], 3));
  }

  @Constraint
  boolean delivers() {
    return sum(flow) == 6 && forAll(3, i -> flow[i] <= (on[i] ? 4 : 0));
  }
}
