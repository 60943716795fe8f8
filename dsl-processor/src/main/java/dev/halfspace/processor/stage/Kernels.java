package dev.halfspace.processor.stage;

import dev.halfspace.generated.Shape;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.processor.kernel.KernelWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distinct nonlinear patterns of one class, and their kernels. */
final class Kernels {
  /** Beyond this many operands a formula is mostly one long sum, which the runtime does better. */
  private static final int MOST_OPERANDS = 120;

  /**
   * Kernels are most of what javac has to compile. In a class with more patterns, only those with
   * many instances get one: the deepest in loops, and then the longest. The evaluator groups the
   * rest as it does for a file.
   */
  private static final int MOST_KERNELS = 24;

  /**
   * A formula in postfix, with the role and the text of each operand.
   *
   * @param origin its first place in the source
   */
  record Formula(String postfix, String roles, List<String> names, String origin) {
    int arity() {
      return roles.replace("d", "").length();
    }
  }

  private static final class Entry {
    final String field;
    final Formula formula;
    final Node template;
    int loops;

    Entry(String field, Formula formula, Node template) {
      this.field = field;
      this.formula = formula;
      this.template = template;
    }
  }

  private final SourceFile file;
  private final Map<String, Optional<Entry>> entries = new LinkedHashMap<>();

  Kernels(SourceFile file) {
    this.file = file;
  }

  /**
   * Returns the field that holds the shape of a formula inside some loops, or null to spell it out.
   */
  @Nullable String shape(Formula formula, int loops) {
    Entry entry =
        entries
            .computeIfAbsent(formula.postfix + formula.roles, unused -> entry(formula))
            .orElse(null);
    if (entry == null) {
      return null;
    }
    entry.loops = Math.max(entry.loops, loops);
    return entry.field;
  }

  private Optional<Entry> entry(Formula formula) {
    if (formula.arity() > KernelWriter.MOST_ARGUMENTS || formula.roles.length() > MOST_OPERANDS) {
      return Optional.empty();
    }
    String field = file.fresh("SHAPE_" + (entries.size() + 1));
    return Shape.template(formula.postfix, formula.roles)
        .map(problem -> ((Program) problem).objective().body())
        .filter(template -> !template.isAffine())
        .map(template -> new Entry(field, formula, template));
  }

  /** Returns the fields and the kernel classes of the shapes that some code uses. */
  String declarations(String code) {
    List<Entry> used =
        entries.values().stream()
            .flatMap(Optional::stream)
            .filter(entry -> code.contains(entry.field + ".of("))
            .toList();
    List<Entry> compiled =
        used.stream()
            .filter(entry -> entry.loops > 0 || used.size() <= MOST_KERNELS)
            .sorted(
                Comparator.<Entry>comparingInt(entry -> -entry.loops)
                    .thenComparingInt(entry -> -entry.formula.postfix.length()))
            .limit(MOST_KERNELS)
            .toList();
    StringBuilder text = new StringBuilder();
    for (Entry entry : used) {
      String kernel =
          compiled.contains(entry) ? file.fresh(entry.field.replace("SHAPE_", "Kernel")) : null;
      text.append(
          "\nprivate static final %1$s %2$s =\n    new %1$s(\"%3$s\", \"%4$s\", %5$s);\n"
              .formatted(
                  file.runtimeClass("Shape"),
                  entry.field,
                  entry.formula.postfix,
                  entry.formula.roles,
                  kernel == null ? "null" : "new " + kernel + "()"));
      if (kernel != null) {
        text.append('\n')
            .append(
                KernelWriter.write(
                    kernel,
                    entry.template,
                    entry.formula.arity(),
                    columns(entry.formula),
                    entry.formula.origin));
      }
    }
    return text.toString();
  }

  /** Returns the names in the template's order: the arguments, then the data. */
  private static List<String> columns(Formula formula) {
    return IntStream.range(0, formula.names.size())
        .boxed()
        .sorted(Comparator.comparing(k -> formula.roles.charAt(k) == 'd'))
        .map(formula.names::get)
        .toList();
  }
}
