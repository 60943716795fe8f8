import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model class Types {
  @Var String name; // error: [InvalidVariable] The variable 'name' has the type java.lang.String. Use double, int or boolean
  @Var long big; // error: [InvalidVariable] The variable 'big' has the type long.
  @Var float[] small; // error: [InvalidVariable] The variable 'small' has the type float[].
  @Var List<Double> list; // error: [InvalidVariable] The variable 'list' has the type java.util.List<java.lang.Double>.
  @Var Double boxed; // error: [InvalidVariable]
  @Var static double shared; // error: [InvalidVariable] The variable 'shared' is static
  @Var final double fixed = 1; // error: [InvalidVariable] The variable 'fixed' is final
  @Var final double[][] table = new double[2][2];
  @Var(min = 5, max = 1) double crossed; // error: [EmptyBounds] The variable 'crossed' has min = 5 and max = 1, which no double satisfies. Swap them
  @Var(min = 0.2, max = 0.8) int none; // error: [EmptyBounds] The variable 'none' has min = 0.2 and max = 0.8, which no int satisfies.
  @Var(min = 2) boolean flag; // error: [EmptyBounds]
  @Var(min = Double.NaN) double undefined; // error: [EmptyBounds]
  @Var(min = 3, max = 3) double point;
}

@Model class Signatures {
  @Var double x;

  @Constraint double number() { return x; } // error: [InvalidConstraint] The constraint 'number' returns double. Return a boolean
  @Constraint void nothing() {} // error: [InvalidConstraint] The constraint 'nothing' returns void.
  @Constraint boolean indexed(int i) { return x <= i; } // error: [InvalidConstraint] The constraint 'indexed' takes parameters
  @Constraint static boolean shared() { return true; } // error: [InvalidConstraint] The constraint 'shared' is static
  @Minimize boolean cost() { return x <= 1; } // error: [InvalidObjective] The objective 'cost' returns boolean. Return a double.
  @Formula double own(double t) { return t; } // error: [InvalidFormula] The formula 'own' is not static.
  @Formula static String text(double t) { return ""; } // error: [InvalidFormula] The formula 'text' returns java.lang.String.
}

@Model class Two {
  @Var double x;

  @Minimize double cost() { return x; }
  @Maximize double profit() { return x; } // error: [TwoObjectives] A model has one objective, but Two has both 'cost' and 'profit'.
}

@Model class Both {
  @Minimize @Maximize double cost() { return 0; } // error: [TwoObjectives] 'cost' is both minimised and maximised.
}

@Model class Base {
  @Var double x;

  @Minimize double cost() { return x; }
  @Constraint boolean low() { return x >= 1; }
}

class Second extends Base {
  @Minimize double other() { return x; } // error: [TwoObjectives] A model has one objective, but Second has both 'cost' and 'other'. Override
}

class Overriding extends Base {
  @Override @Maximize double cost() { return -x; }
  @Override boolean low() { return true; }
}

class Forgotten {
  @Var double x; // error: [MissingModel] 'x' is part of a model, but the class Forgotten is not one. Put @Model on the class.
  @Minimize double cost() { return x; }
}

abstract class PlainBase {
  @Var double x;
}

@Model class OnPlainBase extends PlainBase {
  @Minimize double cost() { return x * x; }
}

class Outer {
  @Model class Inner {} // error: [InvalidModel] The model 'Inner' is an inner class. Make it static.
  @Model static class Nested {}
  @Model interface Face {} // error: [InvalidModel] @Model belongs on a class, and not on the interface 'Face'.
}

@Model class Blocks {
  @Block Base one;
  @Block Base[][] grid;
  @Block List<? extends Base> list;
  @Block Map<String, List<Base>> keyed;
  @Block String text; // error: [InvalidBlock] The block 'text' has the type java.lang.String, which holds no @Model.
  @Block double[] numbers; // error: [InvalidBlock]
  @Block List<Outer> plain; // error: [InvalidBlock]
  @Block static Base shared; // error: [InvalidBlock] The block 'shared' is static
}

@Model class Idle {
  @Var double x;
  @Var double spare; // warning: [UnusedVariable] No constraint and no objective uses the variable 'spare'.
  @Var double[] sized = new double[2]; // warning: [UnusedVariable]
  @Var double forgotten; // warning: [UnusedVariable]
  @SuppressWarnings("UnusedVariable") @Var double quiet;
  double limit = 3;

  @Minimize double cost() { return x * sized.length; }
  boolean notAConstraint() { return forgotten <= 1; }
  @Constraint boolean data() { return limit >= 0; } // warning: [ConstantConstraint] The constraint 'data' holds no variable
  @SuppressWarnings("ConstantConstraint") @Constraint boolean meant() { return limit <= 9; }
}

@Model class Part {
  @Var double readByParent;
  @Var private double hidden; // warning: [UnusedVariable]

  @Minimize double ignored() { return 0; }
}

@Model @SuppressWarnings("halfspace") class Whole {
  @Block Part part = new Part();
  @Var double spare;

  @Minimize double cost() { return part.readByParent; }
}
