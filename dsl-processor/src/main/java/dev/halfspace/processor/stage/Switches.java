package dev.halfspace.processor.stage;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Translates switches, whose selector is data. One on a hidden enum goes by the constants' names.
 */
final class Switches {
  private final Translation in;

  Switches(Translation in) {
    this.in = in;
  }

  /** Returns whether a name is the label of a case; later JDKs put a tree between the two. */
  static boolean isLabel(TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    return parent instanceof CaseTree clause
        ? clause.getExpressions().contains(path.getLeaf())
        : parent.getKind().name().equals("CONSTANT_CASE_LABEL");
  }

  String statement(TreePath path) {
    SwitchTree tree = (SwitchTree) path.getLeaf();
    return in.jumps.breakable(
        tree,
        Flag.BREAK,
        Set.of(),
        () -> {
          String head = head(path, tree.getExpression());
          StringBuilder cases = new StringBuilder();
          for (CaseTree clause : tree.getCases()) {
            TreePath inner = new TreePath(path, clause);
            cases.append(label(inner, clause));
            cases.append(
                clause.getCaseKind() == CaseTree.CaseKind.RULE
                    ? in.statements.block(new TreePath(inner, clause.getBody())) + "\n"
                    : "\n" + in.statements.list(inner, clause.getStatements()).indent(2));
          }
          return head + Statements.braces(cases.toString()) + "\n";
        });
  }

  Code expression(TreePath path) {
    SwitchExpressionTree tree = (SwitchExpressionTree) path.getLeaf();
    TypeMirror type = in.file.type(path);
    String head = head(path, tree.getExpression());
    Level level = in.facts.level(tree);
    boolean staged = in.holdsTerm(type, level);
    TypeMirror result = staged ? in.file.types.getPrimitiveType(Primitives.of(type)) : type;
    StringBuilder cases = new StringBuilder();
    boolean complete = !isOnHiddenEnum(new TreePath(path, tree.getExpression()));
    for (CaseTree clause : tree.getCases()) {
      TreePath inner = new TreePath(path, clause);
      String label = label(inner, clause);
      complete |= clause.getExpressions().isEmpty();
      Jumps.Body body = in.jumps.yielding(clause, result, staged, () -> contents(inner, clause));
      in.facts.raise(tree, body.level().guessed());
      boolean rule = clause.getCaseKind() == CaseTree.CaseKind.RULE;
      cases
          .append(label)
          .append(rule ? Statements.braces(body.text()) + "\n" : "\n" + body.text().indent(2));
    }
    if (!complete) {
      boolean rules = tree.getCases().get(0).getCaseKind() == CaseTree.CaseKind.RULE;
      cases
          .append(rules ? "default -> " : "default: ")
          .append("throw new java.lang.IncompatibleClassChangeError();\n");
    }
    String text = "(" + head + Statements.braces(cases.toString()) + ")";
    return staged ? new Code(path, type, level, text) : in.value(path, type, level, text);
  }

  private String contents(TreePath path, CaseTree clause) {
    if (clause.getCaseKind() != CaseTree.CaseKind.RULE) {
      return in.statements.list(path, clause.getStatements());
    }
    TreePath body = new TreePath(path, clause.getBody());
    return clause.getBody() instanceof ExpressionTree
        ? in.statements.hoisting(() -> in.jumps.leave(in.expressions.translate(body)))
        : in.statements.contents(body);
  }

  private boolean isOnHiddenEnum(TreePath selector) {
    TypeMirror type = in.file.type(selector);
    return type instanceof DeclaredType declared
        && declared.asElement().getKind() == ElementKind.ENUM
        && in.names.isHidden(type);
  }

  private String head(TreePath path, Tree expression) {
    TreePath selector = Syntax.withoutParentheses(new TreePath(path, expression));
    String text = in.data(in.expressions.translate(selector));
    if (isOnHiddenEnum(selector)) {
      return "switch (((java.lang.Enum<?>) " + text + ").name()) ";
    }
    in.splicer.requireNameable(selector, in.file.type(selector));
    return "switch (" + text + ") ";
  }

  private String label(TreePath path, CaseTree clause) {
    Tree first =
        clause.getCaseKind() == CaseTree.CaseKind.RULE
            ? clause.getBody()
            : clause.getStatements().stream().findFirst().orElse(null);
    return in.splicer.copy(
        path, in.file.start(clause), first == null ? in.file.end(clause) : in.file.start(first));
  }
}
