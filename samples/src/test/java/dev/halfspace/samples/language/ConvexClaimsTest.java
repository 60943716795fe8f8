package dev.halfspace.samples.language;

import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each model compiles, as some data makes it convex, and is refused when built with other data. */
class ConvexClaimsTest {
  @Model
  @Convex
  static class Shapes {
    double weight = 1;
    double coupling = 0.5;
    double kink = 1;
    double inTerm = 1;
    double low = 0;

    @Var(min = -2, max = 2)
    double[] x = new double[2];

    @Var(max = 2)
    double y;

    @Var boolean on;

    @Minimize
    double cost() {
      return sum(x, v -> weight * v * v) + kink * abs(y - 1) + pow(y, 3) + (on ? x[0] : 1);
    }

    @Constraint
    boolean risk() {
      return x[0] * x[0] + coupling * x[0] * x[1] + x[1] * x[1] <= 1 && y >= low;
    }

    @Constraint
    boolean either() {
      return x[0] >= 0.5 || inTerm * x[1] * x[1] + x[0] <= -0.25;
    }
  }

  @Model
  static class Methods {
    double inHelper = 1;
    double inRow = 1;

    @Var(min = -2, max = 2)
    double x;

    @Var(min = -2, max = 2)
    double y;

    @Convex
    double penalty(double v) {
      return inHelper * v * v;
    }

    @Minimize
    double cost() {
      return penalty(x) + x * y;
    }

    @Convex
    @Constraint
    boolean claimed() {
      return inRow * x * x + y <= 1;
    }

    @Constraint
    boolean unclaimed() {
      return x * y == 1;
    }
  }

  @Model
  static class Parent {
    @Block Shapes part = new Shapes();
  }

  private static <T> void assertRefused(T model, Consumer<T> change, String text) {
    assertThat(Problem.of(model).variableCount()).isPositive();
    change.accept(model);
    assertThatThrownBy(() -> Problem.of(model))
        .isInstanceOf(ModelException.class)
        .hasMessageMatching("(?s)ConvexClaimsTest.java:\\d+: error: \\[NotConvex].*")
        .hasMessageContaining(text);
  }

  @Test
  void namesTheTermAndItsValue() {
    assertRefused(
        new Shapes(), m -> m.weight = -0.25, "the objective 'cost' holds the term -0.25*x[0]^2");
    assertRefused(new Shapes(), m -> m.coupling = 3, "'risk#1' holds the term 3*x[0]*x[1]");
  }

  @Test
  void namesBoundsFromData() {
    assertRefused(
        new Shapes(), m -> m.low = -1, "y^3, which is not provably convex for y in [-1.0, 2.0]");
  }

  @Test
  void looksIntoKinksAndDisjunctions() {
    assertRefused(new Shapes(), m -> m.kink = -2, "-2*abs(y - 1)");
    assertRefused(new Shapes(), m -> m.inTerm = -3, "'either' holds the term -3*x[1]^2");
  }

  @Test
  void coversJustTheMarkedMethodsAndBlocks() {
    assertRefused(new Methods(), m -> m.inHelper = -1, "'penalty' holds the term -x^2");
    assertRefused(new Methods(), m -> m.inRow = -2, "'claimed' holds the term -2*x^2");
    assertRefused(new Parent(), m -> m.part.coupling = 3, "'part.risk#1'");
  }
}
