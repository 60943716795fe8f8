package dev.halfspace.processor.check;

import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Formula;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Var;
import dev.halfspace.processor.source.Syntax;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the types, signatures and bounds under the annotations of one class. */
final class Declarations {
  private final TypeElement type;
  private final Members members;
  private final Reporter reporter;

  Declarations(TypeElement type, Members members, Reporter reporter) {
    this.type = type;
    this.members = members;
    this.reporter = reporter;
  }

  void check() {
    if (Members.isModel(type)) {
      model();
      oneObjective();
    }
    boolean orphan = !Members.isModel(type) && !hasModelBelow();
    for (Element member : type.getEnclosedElements()) {
      boolean partOfModel = false;
      if (member instanceof VariableElement field) {
        partOfModel = field(field);
      } else if (member instanceof ExecutableElement method) {
        partOfModel = method(method);
      }
      if (partOfModel && orphan) {
        orphan = false;
        reporter.report(
            Tag.MISSING_MODEL,
            member,
            "'%s' is part of a model, but the class %s is not one."
                .formatted(member.getSimpleName(), type.getSimpleName()),
            "Put @Model on the class.");
      }
    }
  }

  private boolean hasModelBelow() {
    return members.typesInFile().stream()
        .anyMatch(other -> Members.isModel(other) && Syntax.lineage(other).contains(type));
  }

  private void model() {
    String name = "'" + type.getSimpleName() + "'";
    if (type.getKind() != ElementKind.CLASS) {
      String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      reporter.report(
          Tag.INVALID_MODEL,
          type,
          "@Model belongs on a class, and not on the " + kind + " " + name + ".",
          "Make it a class, whose fields can take the solution.");
    } else if (type.getNestingKind() == NestingKind.MEMBER
        && !type.getModifiers().contains(Modifier.STATIC)) {
      reporter.report(
          Tag.INVALID_MODEL, type, "The model " + name + " is an inner class.", "Make it static.");
    }
  }

  private void oneObjective() {
    ExecutableElement first = null;
    for (Map.Entry<ExecutableElement, ExecutableElement> root : members.roots(type).entrySet()) {
      ExecutableElement method = root.getKey();
      if (!Members.isObjective(root.getValue())) {
        continue;
      }
      if (first == null) {
        first = method;
      } else if (isOwn(first) || isOwn(method)) {
        reporter.report(
            Tag.TWO_OBJECTIVES,
            isOwn(method) ? method : first,
            "A model has one objective, but %s has both '%s' and '%s'."
                .formatted(type.getSimpleName(), first.getSimpleName(), method.getSimpleName()),
            isOwn(first) && isOwn(method)
                ? "Weigh them in one method, or make one a constraint."
                : "Override the inherited one under its own name.");
      }
    }
  }

  private boolean isOwn(Element member) {
    return Members.owner(member).equals(type);
  }

  private boolean field(VariableElement field) {
    Var variable = field.getAnnotation(Var.class);
    if (variable != null) {
      variable(field, variable);
    } else if (Members.has(field, Block.class)) {
      block(field);
    }
    return variable != null || Members.has(field, Block.class);
  }

  private void variable(VariableElement field, Var bounds) {
    TypeMirror scalar = field.asType();
    while (scalar instanceof ArrayType array) {
      scalar = array.getComponentType();
    }
    TypeKind kind = scalar.getKind();
    String subject = "The variable '" + field.getSimpleName() + "' ";
    if (kind != TypeKind.DOUBLE && kind != TypeKind.INT && kind != TypeKind.BOOLEAN) {
      reporter.report(
          Tag.INVALID_VARIABLE,
          field,
          subject + "has the type " + field.asType() + ".",
          "Use double, int or boolean, or an array of them. For variables by key, use a @Block map.");
    } else if (Members.has(field, Block.class)) {
      reporter.report(Tag.INVALID_BLOCK, field, subject + "is also a @Block.", "Remove @Block.");
    } else if (field.getModifiers().contains(Modifier.STATIC)) {
      reporter.report(
          Tag.INVALID_VARIABLE,
          field,
          subject + "is static, so all models would share it.",
          "Remove 'static'.");
    } else if (field.getModifiers().contains(Modifier.FINAL)
        && !(field.asType() instanceof ArrayType)) {
      reporter.report(
          Tag.INVALID_VARIABLE,
          field,
          subject + "is final, so it cannot take the solution.",
          "Remove 'final', or remove @Var to make it data.");
    } else if (Bounds.declared(field).isEmpty()) {
      String limits =
          "min = " + Reporter.number(bounds.min()) + " and max = " + Reporter.number(bounds.max());
      boolean crossed = bounds.min() > bounds.max();
      reporter.report(
          Tag.EMPTY_BOUNDS,
          field,
          subject + "has " + limits + ", which no " + scalar + " satisfies.",
          crossed ? "Swap them, or correct one." : "Widen the bounds.");
    }
  }

  private void block(VariableElement field) {
    TypeElement held = Members.blockType(field.asType());
    String subject = "The block '" + field.getSimpleName() + "' ";
    if (field.getModifiers().contains(Modifier.STATIC)) {
      reporter.report(
          Tag.INVALID_BLOCK,
          field,
          subject + "is static, so all models would share it.",
          "Remove 'static'.");
    } else if (held == null || !mayBeModel(held)) {
      reporter.report(
          Tag.INVALID_BLOCK,
          field,
          subject + "has the type " + field.asType() + ", which holds no @Model.",
          "Use a @Model class, or an array, a collection or a map of one.");
    }
  }

  private boolean mayBeModel(TypeElement held) {
    if (Syntax.isLibrary(held)) {
      return false;
    }
    return Members.isModel(held)
        || held.getModifiers().contains(Modifier.ABSTRACT)
        || held.getKind() == ElementKind.INTERFACE
        || Members.isContainer(held)
        || members.typesInFile().stream()
            .anyMatch(other -> Members.isModel(other) && Syntax.lineage(other).contains(held));
  }

  private boolean method(ExecutableElement method) {
    boolean constraint = Members.has(method, Constraint.class);
    boolean objective = Members.isObjective(method);
    Sort result = Sort.of(method.getReturnType());
    String name = "'" + method.getSimpleName() + "'";
    if (Members.has(method, Minimize.class) && Members.has(method, Maximize.class)) {
      reporter.report(
          Tag.TWO_OBJECTIVES, method, name + " is both minimised and maximised.", "Keep one.");
    } else if (constraint && objective) {
      reporter.report(
          Tag.INVALID_OBJECTIVE, method, name + " is an objective and a constraint.", "Keep one.");
    } else if (constraint) {
      signature(method, Tag.INVALID_CONSTRAINT, "constraint", result == Sort.BOOLEAN, "boolean");
    } else if (objective) {
      signature(method, Tag.INVALID_OBJECTIVE, "objective", result.isNumber(), "double");
    } else if (Members.has(method, Formula.class)) {
      formula(method, name);
    }
    return constraint || objective;
  }

  private void signature(
      ExecutableElement method, Tag tag, String role, boolean returnsRight, String wanted) {
    String subject = "The " + role + " '" + method.getSimpleName() + "' ";
    if (!returnsRight) {
      reporter.report(
          tag,
          method,
          subject + "returns " + method.getReturnType() + ".",
          "Return a " + wanted + (wanted.equals("boolean") ? ", such as 'a <= b'." : "."));
    } else if (!method.getParameters().isEmpty()) {
      reporter.report(
          tag,
          method,
          subject + "takes parameters, which nobody can supply.",
          "Remove them. For an index, write 'forAll(n, i -> ...)' or 'sum(n, i -> ...)'.");
    } else if (method.getModifiers().contains(Modifier.STATIC)) {
      reporter.report(
          tag, method, subject + "is static, so it cannot read a variable.", "Remove 'static'.");
    }
  }

  private void formula(ExecutableElement method, String name) {
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      reporter.report(
          Tag.INVALID_FORMULA,
          method,
          "The formula " + name + " is not static.",
          "Make it static. A method of the model itself needs no annotation.");
    } else if (method.getReturnType().getKind() == TypeKind.VOID
        || (method.getReturnType() instanceof DeclaredType returned
            && Sort.of(returned) == Sort.OBJECT)) {
      reporter.report(
          Tag.INVALID_FORMULA,
          method,
          "The formula " + name + " returns " + method.getReturnType() + ".",
          "Return a number, a boolean or an array of them.");
    }
  }
}
