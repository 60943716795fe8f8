package dev.halfspace.processor.kernel;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.halfspace.generated.Batch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The method that runs some steps for each instance of a batch. Steps too long for one method are
 * split into parts, which pass their locals on through the scratch space.
 */
final class BatchLoop {
  /** HotSpot interprets a method of more than 8,000 bytes for ever. */
  private static final int BYTES_PER_METHOD = 7500;

  private static final List<String> METHODS = List.of("values", "gradients", "hessians");
  private static final List<String> OUTPUTS = List.of("values", "slopes", "bends");

  private final int order;
  private final List<List<Step>> parts = new ArrayList<>();
  private final Map<String, Integer> spilled = new HashMap<>();

  /** Lays out the method for derivatives up to {@code order}. */
  BatchLoop(int order, List<Step> steps) {
    this.order = order;
    Set<String> defined = new HashSet<>();
    int bytes = BYTES_PER_METHOD;
    for (Step step : steps) {
      bytes += step.bytes();
      if (bytes > BYTES_PER_METHOD) {
        parts.add(new ArrayList<>());
        defined.clear();
        bytes = step.bytes();
      }
      parts.get(parts.size() - 1).add(step);
      for (String operand : step.operands()) {
        if (!defined.contains(operand)) {
          spilled.putIfAbsent(operand, spilled.size());
        }
      }
      if (step.local() != null) {
        defined.add(step.local());
      }
    }
  }

  int scratchSize() {
    return spilled.size();
  }

  /** Returns the loop and its parts, for instances with so many arguments, data and bends. */
  List<MethodSpec> methods(int arity, int data, int bends) {
    MethodSpec.Builder loop =
        MethodSpec.methodBuilder(METHODS.get(order))
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .addParameter(Batch.class, "batch");
    List<ParameterSpec> context = new ArrayList<>();
    for (String output : OUTPUTS.subList(0, order + 1)) {
      context.add(ParameterSpec.builder(double[].class, output).build());
    }
    loop.addParameters(context);
    declare(loop, context, int[].class, "links", "batch.links()");
    if (data > 0) {
      declare(loop, context, double[].class, "data", "batch.data()");
    }
    if (parts.size() > 1) {
      declare(loop, context, int.class, "scratch", "batch.firstScratch()");
    }
    loop.beginControlFlow("for (int i = 0, count = batch.count(); i < count; i++)");
    declare(loop, context, int.class, "value", "batch.firstValue() + i");
    declare(loop, context, int.class, "link", "batch.firstLink() + " + arity + " * i");
    if (data > 0) {
      declare(loop, context, int.class, "datum", data + " * i");
    }
    if (order == 2) {
      loop.addParameter(int.class, "firstBend");
      declare(loop, context, int.class, "bend", "firstBend + " + bends + " * i");
    }
    List<MethodSpec> methods = new ArrayList<>();
    if (parts.size() == 1) {
      loop.addCode(body(parts.get(0)));
    } else {
      String arguments = String.join(", ", context.stream().map(ParameterSpec::name).toList());
      for (List<Step> part : parts) {
        MethodSpec method =
            MethodSpec.methodBuilder(METHODS.get(order) + "Part" + (methods.size() + 1))
                .addModifiers(PRIVATE, STATIC)
                .addParameters(context)
                .addCode(body(part))
                .build();
        methods.add(method);
        loop.addStatement("$N($L)", method, arguments);
      }
    }
    methods.add(0, loop.endControlFlow().build());
    return methods;
  }

  private static void declare(
      MethodSpec.Builder loop,
      List<ParameterSpec> context,
      Class<?> type,
      String name,
      String value) {
    loop.addStatement("$T $L = $L", type, name, value);
    context.add(ParameterSpec.builder(type, name).build());
  }

  private CodeBlock body(List<Step> steps) {
    CodeBlock.Builder body = CodeBlock.builder();
    Set<String> defined = new HashSet<>();
    for (Step step : steps) {
      for (String operand : step.operands()) {
        if (defined.add(operand)) {
          body.addStatement("double $L = values[scratch + $L]", operand, spilled.get(operand));
        }
      }
      String local = step.local();
      if (local == null) {
        body.addStatement(step.code());
      } else {
        defined.add(local);
        body.addStatement("double $L = $L", local, step.code());
        if (spilled.containsKey(local)) {
          body.addStatement("values[scratch + $L] = $L", spilled.get(local), local);
        }
      }
    }
    return body.build();
  }
}
