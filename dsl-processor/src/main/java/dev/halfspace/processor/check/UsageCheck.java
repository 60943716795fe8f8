package dev.halfspace.processor.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.dsl.Var;
import dev.halfspace.processor.source.Syntax;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Warns of what has no effect: an idle variable, a constraint on data, a truncated exponent. */
final class UsageCheck {
  private final TypeElement type;
  private final Interpreter interpreter;
  private final Reporter reporter;

  UsageCheck(TypeElement type, Interpreter interpreter) {
    this.type = type;
    this.interpreter = interpreter;
    reporter = interpreter.reporter;
  }

  void constantConstraint(ExecutableElement method) {
    reporter.report(
        Tag.CONSTANT_CONSTRAINT,
        method,
        "The constraint '%s' holds no variable, so it is always true or always false."
            .formatted(method.getSimpleName()),
        "Put @Var on the field that the solver should choose, or check data in the constructor.");
  }

  void integerExponents() {
    for (Term term : interpreter.log.all()) {
      Term exponent = term.form() == Form.POWER ? term.part(1) : term;
      exponent = exponent.form() == Form.NEGATE ? exponent.part(0) : exponent;
      if (term.form() == Form.POWER
          && exponent.form() == Form.ROUNDED
          && exponent.where().getLeaf() instanceof BinaryTree division
          && division.getKind() == Tree.Kind.DIVIDE
          && exponent.part(0).part(0).isKnown()
          && exponent.part(0).sort() == Sort.REAL) {
        TreePath where = exponent.where();
        reporter.report(
            Tag.INTEGER_EXPONENT,
            where,
            "The exponent %s divides integers, so it %s."
                .formatted(
                    reporter.quote(where),
                    exponent.isKnown() ? "is " + Reporter.number(exponent.value()) : "rounds down"),
            "Write '%d.0 / %s'."
                .formatted(
                    (long) exponent.part(0).part(0).value(),
                    reporter.text(new TreePath(where, division.getRightOperand()))));
      }
    }
  }

  /**
   * Warns of the class's own variables that no constraint and no objective reads.
   *
   * @param standsAlone whether the class is no block or base of a model in another file
   */
  void unusedVariables(boolean standsAlone) {
    Set<Element> unused = new LinkedHashSet<>(Members.fields(type, Var.class));
    unused.removeIf(
        field ->
            !Members.owner(field).equals(type)
                || !(standsAlone || field.getModifiers().contains(Modifier.PRIVATE)));
    for (Term term : interpreter.log.all()) {
      if (term.form() == Form.VARIABLE && term.sort() != Sort.OBJECT) {
        unused.remove(term.variable());
      }
    }
    if (!unused.isEmpty()) {
      removeMentioned(unused, interpreter.gaps() > 0 || !standsAlone);
    }
    for (Element field : unused) {
      reporter.report(
          Tag.UNUSED_VARIABLE,
          field,
          "No constraint and no objective uses the variable '%s'.".formatted(field.getSimpleName()),
          "Remove it, or put @Constraint on the method that should use it.");
    }
  }

  /** Removes the fields that another model's method names, or if {@code anywhere}, any method. */
  private void removeMentioned(Set<Element> fields, boolean anywhere) {
    Trees trees = interpreter.trees;
    for (TypeElement other : interpreter.members.typesInFile()) {
      if (Members.isModel(other) && (anywhere || !other.equals(type))) {
        for (ExecutableElement method : ElementFilter.methodsIn(other.getEnclosedElements())) {
          TreePath body = interpreter.members.body(method);
          if (body != null) {
            Syntax.walk(
                body,
                path -> {
                  if (path.getLeaf() instanceof IdentifierTree
                      || path.getLeaf() instanceof MemberSelectTree) {
                    fields.remove(trees.getElement(path));
                  }
                });
          }
        }
      }
    }
  }
}
