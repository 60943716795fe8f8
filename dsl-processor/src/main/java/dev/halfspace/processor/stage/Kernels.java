package dev.halfspace.processor.stage;

import dev.halfspace.generated.Shape;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.processor.kernel.KernelWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distinct nonlinear patterns of one class, each with its kernel. */
final class Kernels {
  /** Beyond this many operands a formula is mostly one long sum, which the runtime does better. */
  private static final int MOST_OPERANDS = 120;

  private record Entry(
      String field,
      String postfix,
      String roles,
      Node template,
      List<String> columns,
      String origin) {}

  private final SourceFile file;
  private final Map<String, Optional<Entry>> entries = new LinkedHashMap<>();

  Kernels(SourceFile file) {
    this.file = file;
  }

  /** Returns the field that holds a formula's shape, or null if it is better spelled out. */
  @Nullable String shape(String postfix, String roles, List<String> names, String origin) {
    return entries
        .computeIfAbsent(postfix + roles, unused -> entry(postfix, roles, names, origin))
        .map(Entry::field)
        .orElse(null);
  }

  private Optional<Entry> entry(String postfix, String roles, List<String> names, String origin) {
    if (arity(roles) > KernelWriter.MOST_ARGUMENTS || roles.length() > MOST_OPERANDS) {
      return Optional.empty();
    }
    List<String> columns = new ArrayList<>();
    for (char role : new char[] {'v', 'd'}) {
      IntStream.range(0, roles.length())
          .filter(k -> roles.charAt(k) == role)
          .forEach(k -> columns.add(names.get(k)));
    }
    String field = file.fresh("SHAPE_" + (entries.size() + 1));
    return Shape.template(postfix, roles)
        .map(problem -> ((Program) problem).objective().body())
        .filter(template -> !template.isAffine())
        .map(template -> new Entry(field, postfix, roles, template, columns, origin));
  }

  private static int arity(String roles) {
    return roles.replace("d", "").length();
  }

  /** Returns the fields and the kernel classes of the shapes that some code uses. */
  String declarations(String code) {
    StringBuilder text = new StringBuilder();
    String shape = file.runtimeClass("Shape");
    for (Entry entry : entries.values().stream().flatMap(Optional::stream).toList()) {
      if (code.contains(entry.field + ".of(")) {
        String kernel = file.fresh(entry.field.replace("SHAPE_", "Kernel"));
        text.append("\nprivate static final " + shape + " " + entry.field + " =\n    new " + shape)
            .append(
                "(\"" + entry.postfix + "\", \"" + entry.roles + "\", new " + kernel + "());\n\n")
            .append(
                KernelWriter.write(
                    kernel, entry.template, arity(entry.roles), entry.columns, entry.origin));
      }
    }
    return text.toString();
  }
}
