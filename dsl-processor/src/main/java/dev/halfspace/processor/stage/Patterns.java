package dev.halfspace.processor.stage;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes smooth arithmetic. Sums, and factors that are data, stay calls on terms, and so become
 * coefficients. Each nonlinear part becomes a {@code Shape}, whose operands are its leaves.
 */
final class Patterns {
  /** Longer sums are written as one call, because javac recurses on a chain of them. */
  private static final int LONGEST_CHAIN = 8;

  private static final Map<String, String> METHODS =
      Map.of("+", "plus", "-", "minus", "*", "times", "/", "over");

  private final Translation in;
  private final Kernels kernels;

  Patterns(Translation in, Kernels kernels) {
    this.in = in;
    this.kernels = kernels;
  }

  String render(Code code) {
    String shape = isNonlinear(code) ? new Occurrence(code).instance() : null;
    if (shape != null) {
      return shape;
    }
    List<Code> operands = code.operands();
    String operation = code.text();
    if (isSum(code)) {
      return sum(code);
    }
    String first = in.term(operands.get(0));
    if (operands.size() == 1) {
      return first + (operation.equals("-") ? ".negate()" : ".apply(\"" + operation + "\")");
    }
    String method = METHODS.get(operation);
    return first
        + (method == null ? ".apply(\"" + operation + "\", " : "." + method + "(")
        + in.term(operands.get(1))
        + ")";
  }

  private static boolean isSum(Code code) {
    return code.operands().size() == 2 && (code.text().equals("+") || code.text().equals("-"));
  }

  private String sum(Code code) {
    ArrayDeque<Code> links = new ArrayDeque<>();
    Code first = code;
    for (; isSum(first); first = first.operands().get(0)) {
      links.push(first);
    }
    boolean chained = links.size() < LONGEST_CHAIN;
    StringBuilder text =
        new StringBuilder(chained ? "" : in.termClass + ".sum(").append(in.term(first));
    for (Code link : links) {
      String term = in.term(link.operands().get(1));
      text.append(
          chained
              ? "." + METHODS.get(link.text()) + "(" + term + ")"
              : ", " + term + (link.text().equals("-") ? ".negate()" : ""));
    }
    return text + (chained ? "" : ")");
  }

  private static boolean isNonlinear(Code code) {
    return switch (code.text()) {
      case "+", "-" -> false;
      case "*" -> code.operands().stream().allMatch(operand -> operand.level().isLikely());
      case "/" -> code.operands().get(1).level().isLikely();
      default -> code.level().isLikely();
    };
  }

  /**
   * A helper is usually called from a loop, and a class with no objective is usually one of many
   * blocks.
   */
  private int loopsAround(TreePath path) {
    int loops =
        Dependence.isPart(in.method) && in.dependence.hasObjective(Syntax.owner(in.method)) ? 0 : 1;
    for (Tree outer : path) {
      loops += outer instanceof LambdaExpressionTree || Syntax.isLoop(outer) ? 1 : 0;
    }
    return loops;
  }

  /** One nonlinear expression, in postfix over its leaves. */
  private final class Occurrence {
    private final Code root;
    private final StringJoiner postfix = new StringJoiner(" ");
    private final StringBuilder roles = new StringBuilder();
    private final List<Code> leaves = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final boolean assigns;

    Occurrence(Code root) {
      this.root = root;
      String source = in.file.text(root.path().getLeaf());
      assigns = source.contains("++") || source.contains("--") || source.contains("=");
      add(root, false);
    }

    /** Other literals are operands, so that formulas that differ only in them share their code. */
    private void add(Code code, boolean inPower) {
      if (code.isSmooth() && code.level().isLikely()) {
        code.operands().forEach(operand -> add(operand, code.text().equals("pow")));
        postfix.add(code.text() + code.operands().size());
        return;
      }
      if (inPower && code.constant() instanceof Number number) {
        postfix.add("=" + number.doubleValue());
        return;
      }
      // A method reference has no text for its arguments, and a call may give a new value each
      // time.
      String name =
          Syntax.isFunction(code.path().getLeaf())
              ? "argument()"
              : in.file.text(code.path().getLeaf());
      int index =
          assigns || name.contains("(") || !code.level().isLikely() ? -1 : names.indexOf(name);
      if (index < 0) {
        index = leaves.size();
        leaves.add(code);
        names.add(name);
        roles.append(code.level().isLikely() ? 'v' : 'd');
      }
      postfix.add("#" + index);
    }

    @Nullable String instance() {
      String origin = in.file.name + ":" + in.file.line(root.path().getLeaf());
      String shape =
          kernels.shape(
              new Kernels.Formula(postfix.toString(), roles.toString(), names, origin),
              loopsAround(root.path()));
      if (shape == null) {
        return null;
      }
      // A line mark on the first leaf belongs before the call, which is where a fault is raised.
      String first = leaves.get(0).text();
      int markEnd = first.startsWith("\n") ? first.indexOf("*/ ") + "*/ ".length() : 0;
      if (markEnd > 0) {
        leaves.set(0, leaves.get(0).withText(first.substring(markEnd)));
      }
      return first.substring(0, markEnd)
          + shape
          + leaves.stream().map(in::term).collect(Collectors.joining(", ", ".of(", ")"));
    }
  }
}
