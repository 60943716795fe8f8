package dev.halfspace.processor.kernel;

import static dev.halfspace.graph.Nodes.apply;
import static dev.halfspace.graph.Nodes.multiply;
import static dev.halfspace.graph.Nodes.pow;
import static dev.halfspace.graph.Nodes.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Pattern;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelWriterTest {
  private static final double STEP = 1e-6;
  private static final int DATA = 2;
  private static final double[] EXPONENTS = {2, 3, 7, -1, -2, 0.5, 1.5, -2.5, 1.852, -0.3, 20};
  private static final List<Curve> CURVES = List.copyOf(EnumSet.range(Curve.EXP, Curve.TANH));

  @TempDir Path folder;

  @Test
  void randomKernelsMatchFiniteDifferences() throws Exception {
    Random random = new Random(1);
    List<Node> templates = new ArrayList<>();
    for (int k = 0; k < 60; k++) {
      templates.add(randomTemplate(3, 2 + k / 8, random));
    }
    List<Pattern> patterns = compile(templates, 3);
    for (Pattern pattern : patterns) {
      assertMatchesFiniteDifferences(pattern, 3, random);
    }
  }

  @Test
  void splitsALargeKernelIntoMethodsThatHotSpotCompiles() throws Exception {
    Random random = new Random(2);
    Terms terms = new Terms();
    for (int k = 0; k < 15; k++) {
      terms.add(0.1, randomTemplate(14, 4, random));
    }
    Pattern pattern = compile(List.of(apply(Curve.SIN, terms.sum())), 14).get(0);
    assertMatchesFiniteDifferences(pattern, 14, random);

    String listing = run("javap", "-p", "-c", folder.resolve("Kernels$K0.class").toString());
    assertThat(listing)
        .contains("hessiansPart3")
        .doesNotContainPattern("(?m)^ +([89]\\d{3}|\\d{5,}): ");
  }

  @Test
  void sharesSubexpressionsAndNamesLocalsAfterTheSource() {
    Node template = multiply(variable(0), apply(Curve.EXP, Nodes.divide(variable(2), variable(1))));
    List<String> names = List.of("this.flow[i]", "value", "2 * b");
    TypeSpec kernel = KernelWriter.write("K", template, 2, names, "Tank.java:31");
    assertThat(kernel.toString()).contains("Tank.java:31", "double flow_i =", "double value_ =");
    assertThat(kernel.methodSpecs().get(2).toString()).containsOnlyOnce("Math.exp");
  }

  @Test
  void dataThatCancelsAPoleLeavesDerivativesDefined() throws Exception {
    Node root = pow(multiply(variable(0), variable(1)), 0.5);
    List<Pattern> patterns = compile(List.of(root, pow(variable(0), variable(1))), 1);
    Node[] x = {variable(0)};
    List<Node> functions =
        List.of(
            Nodes.pattern(patterns.get(0), x, new double[] {0, 5}),
            Nodes.pattern(patterns.get(1), x, new double[] {1, 5}),
            Nodes.pattern(patterns.get(1), x, new double[] {2, 5}));
    Evaluator evaluator = Evaluator.of(1, functions);
    double[] hessian = new double[1];
    evaluator.hessian(new double[1], new double[] {1, 1, 1}, hessian);
    assertThat(hessian).containsExactly(2);
    assertThat(gradientOfSum(evaluator, new double[1])).containsExactly(1);
  }

  private static Node randomTemplate(int arity, int steps, Random random) {
    List<Node> pool = new ArrayList<>();
    for (int column = arity + DATA - 1; column >= 0; column--) {
      pool.add(variable(column));
    }
    Collections.shuffle(pool, random);
    for (int k = 0; k < steps; k++) {
      Node a = pool.get(random.nextInt(pool.size()));
      Node b = pool.get(pool.size() - 1);
      Node positive = Nodes.affine(0.2, apply(Curve.SIN, b), 0.7);
      Curve curve = CURVES.get(random.nextInt(CURVES.size()));
      pool.add(
          switch (random.nextInt(6)) {
            case 0 -> multiply(a, b);
            case 1 -> Nodes.divide(a, positive);
            case 2 -> multiply(a, apply(curve, positive));
            case 3 -> pow(positive, EXPONENTS[random.nextInt(EXPONENTS.length)]);
            case 4 -> pow(positive, variable(arity));
            default -> new Terms().add(-1, a).add(random.nextDouble(), b).add(-0.5).sum();
          });
    }
    return pool.get(pool.size() - 1);
  }

  /** Checks instances on variables, on a repeated variable, and on sums and other instances. */
  private static void assertMatchesFiniteDifferences(Pattern pattern, int arity, Random random) {
    List<Node> functions = new ArrayList<>();
    for (int instance = 0; instance < 4; instance++) {
      Node[] arguments = new Node[arity];
      for (int k = 0; k < arity; k++) {
        arguments[k] = variable(instance == 0 ? k : random.nextInt(arity));
      }
      if (instance == 3) {
        arguments[0] = Nodes.add(arguments[1], apply(Curve.TANH, functions.get(0)));
      }
      functions.add(Nodes.pattern(pattern, arguments, random.doubles(DATA, 0.5, 2).toArray()));
      assertThat(pattern.kernelFor(functions.get(instance))).isNotNull();
    }
    Evaluator evaluator = Evaluator.of(arity, functions);
    Tape reference = Tape.of(functions);
    double[] x = random.doubles(arity, -1, 1).toArray();
    double[] values = new double[functions.size()];
    evaluator.values(x, values);
    assertThat(values).containsExactly(reference.rootValues(x, 0), within(1e-10));
    double[] gradient = gradientOfSum(evaluator, x);
    double[] entries = new double[evaluator.hessianRows().length];
    evaluator.hessian(x, new double[] {1, 1, 1, 1}, entries);
    double[][] hessian = new double[arity][arity];
    for (int k = 0; k < entries.length; k++) {
      hessian[evaluator.hessianRows()[k]][evaluator.hessianColumns()[k]] = entries[k];
    }
    for (int j = 0; j < arity; j++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[j] += STEP;
      down[j] -= STEP;
      double rise = 0;
      for (int i = 0; i < values.length; i++) {
        rise += reference.rootValues(up, 0)[i] - reference.rootValues(down, 0)[i];
      }
      assertClose(gradient[j], rise / (2 * STEP));
      double[] above = gradientOfSum(evaluator, up);
      double[] below = gradientOfSum(evaluator, down);
      for (int k = 0; k <= j; k++) {
        assertClose(hessian[j][k], (above[k] - below[k]) / (2 * STEP));
      }
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
  }

  private static double[] gradientOfSum(Evaluator evaluator, double[] x) {
    double[] entries = new double[evaluator.jacobianColumns().length];
    evaluator.jacobian(x, entries);
    double[] gradient = new double[x.length];
    for (int k = 0; k < entries.length; k++) {
      gradient[evaluator.jacobianColumns()[k]] += entries[k];
    }
    return gradient;
  }

  private List<Pattern> compile(List<Node> templates, int arity) throws Exception {
    TypeSpec.Builder holder = TypeSpec.classBuilder("Kernels");
    List<String> names = Collections.nCopies(arity + DATA, "x[i]");
    for (int k = 0; k < templates.size(); k++) {
      holder.addType(KernelWriter.write("K" + k, templates.get(k), arity, names, "Test.java:1"));
    }
    Path source = JavaFile.builder("", holder.build()).build().writeToPath(folder);
    Path runtime =
        Path.of(Kernel.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    run("javac", "-proc:none", "-cp", runtime.toString(), source.toString());
    List<Pattern> patterns = new ArrayList<>();
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Kernel.class.getClassLoader())) {
      for (int k = 0; k < templates.size(); k++) {
        Constructor<?> constructor = loader.loadClass("Kernels$K" + k).getDeclaredConstructor();
        constructor.setAccessible(true);
        patterns.add(new Pattern(templates.get(k), arity, (Kernel) constructor.newInstance()));
      }
    }
    return patterns;
  }

  private static String run(String tool, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as("%s", output).isZero();
    return output.toString();
  }
}
