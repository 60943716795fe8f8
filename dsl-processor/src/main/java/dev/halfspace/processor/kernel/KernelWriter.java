package dev.halfspace.processor.kernel;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.halfspace.derivative.Derivatives;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Differentiates a pattern's template twice, and writes the result as a {@link Kernel}. */
public final class KernelWriter {
  /**
   * The most arguments that a pattern may have. The code of a dense Hessian grows with their
   * square, so a wider formula is better left to the chain rule at run time.
   */
  public static final int MOST_ARGUMENTS = 40;

  private KernelWriter() {}

  /**
   * Returns a nested class that evaluates a template.
   *
   * @param template a smooth graph whose first {@code arity} columns are arguments, the rest data
   * @param names the source text of each column, to name the locals after
   * @param origin the place in the source, such as {@code Tank.java:31}
   */
  public static TypeSpec write(
      String className, Node template, int arity, List<String> names, String origin) {
    List<Node> roots = new ArrayList<>(List.of(template));
    List<String> targets = new ArrayList<>(List.of("values[value]"));
    Map<Integer, Node> gradient = Derivatives.gradient(template, column -> column < arity);
    for (int k = 0; k < arity; k++) {
      roots.add(gradient.getOrDefault(k, Nodes.ZERO));
      targets.add("slopes[" + StraightLine.offset("link", k) + "]");
    }
    List<CodeBlock> pairs = new ArrayList<>();
    gradient.forEach(
        (row, slope) ->
            Derivatives.gradient(slope, column -> column <= row)
                .forEach(
                    (column, bend) -> {
                      roots.add(bend);
                      targets.add("bends[" + StraightLine.offset("bend", pairs.size()) + "]");
                      pairs.add(CodeBlock.of("$L, $L", row, column));
                    }));

    TypeSpec.Builder kernel =
        TypeSpec.classBuilder(className)
            .addJavadoc("The value and derivatives of the formula at $L.\n", origin)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addSuperinterface(Kernel.class);
    int[] rootCounts = {1, 1 + arity, roots.size()};
    int scratch = 0;
    for (int order = 0; order < rootCounts.length; order++) {
      List<Node> wanted = roots.subList(0, rootCounts[order]);
      BatchLoop loop = new BatchLoop(order, StraightLine.of(wanted, targets, names, arity));
      kernel.addMethods(loop.methods(arity, names.size() - arity, pairs.size()));
      scratch = Math.max(scratch, loop.scratchSize());
    }
    CodeBlock pairArray = CodeBlock.of("new int[] {$L}", CodeBlock.join(pairs, ",$W"));
    kernel.addMethod(getter("hessianPairs", int[].class, pairArray));
    if (scratch > 0) {
      kernel.addMethod(getter("scratchSize", int.class, CodeBlock.of("$L", scratch)));
    }
    return kernel.build();
  }

  private static MethodSpec getter(String name, Class<?> type, CodeBlock value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(type)
        .addStatement("return $L", value)
        .build();
  }
}
