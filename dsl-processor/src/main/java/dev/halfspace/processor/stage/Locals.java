package dev.halfspace.processor.stage;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Declares and reads the locals and parameters of a method. */
final class Locals {
  /** How generated code holds a local. */
  enum Form {
    /** In its own type. */
    PLAIN,
    /** In an array of one element, where Java could not see that it is assigned once. */
    HOLDER,
    TERM,
    /** In a {@code Local}, whose assignments under a staged condition are merged. */
    CELL
  }

  /** A declared local, and the depth of the {@link Jumps} around its declaration. */
  record Local(String name, Form form, Level level, int depth) {}

  private final Translation in;
  private final Map<Element, Local> declared = new HashMap<>();
  private final Set<Element> captured = new HashSet<>();
  private final Set<Element> assigned = new HashSet<>();

  Locals(Translation in) {
    this.in = in;
  }

  /** Finds the locals that are assigned, and those that a lambda or a class captures. */
  void scan(TreePath method) {
    Map<Element, Tree> homes = new HashMap<>();
    Syntax.walk(
        method,
        path -> {
          Tree tree = path.getLeaf();
          if (tree instanceof VariableTree) {
            homes.put(in.file.element(path), function(path));
          } else if (tree instanceof IdentifierTree
              && in.file.trees.getElement(path) instanceof VariableElement local
              && homes.containsKey(local)) {
            if (!function(path).equals(homes.get(local))) {
              captured.add(local);
            }
            if (Syntax.isAssigned(path)) {
              assigned.add(local);
            }
          }
        });
  }

  private static Tree function(TreePath inside) {
    TreePath path = inside;
    while (!(path.getLeaf() instanceof LambdaExpressionTree
        || path.getLeaf() instanceof MethodTree
        || path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path.getLeaf();
  }

  static boolean isLocal(Element element) {
    return element instanceof VariableElement && !element.getKind().isField();
  }

  Local of(Element local) {
    return Objects.requireNonNull(declared.get(local), local.getSimpleName()::toString);
  }

  /** Records a declaration that is copied as it was written. */
  void keep(Element local) {
    declared.put(
        local,
        new Local(local.getSimpleName().toString(), Form.PLAIN, Level.DATA, in.jumps.depth()));
  }

  /** Records data that Java itself binds, as in a pattern, and returns its name. */
  String bind(Element local) {
    String name = in.file.localName(local);
    declared.put(local, new Local(name, Form.PLAIN, Level.DATA, in.jumps.depth()));
    return name;
  }

  /** Declares a holder before the present statement, and returns its name. */
  String hoist(Element local) {
    String name = in.temporary(local.getSimpleName().toString());
    declared.put(local, new Local(name, Form.HOLDER, Level.DATA, in.jumps.depth()));
    in.statements.hoist(holder(name, local.asType()));
    return name;
  }

  private String holder(String name, TypeMirror type) {
    String rest = "[]".repeat(Primitives.rank(type));
    String array = in.names.of(type) + "[]";
    return array
        + " "
        + name
        + " = ("
        + array
        + ") new "
        + in.names.erased(Primitives.element(type))
        + "[1]"
        + rest
        + ";\n";
  }

  /** Returns whether a parameter can be left to Java, given that it starts as data. */
  boolean staysData(Element local) {
    return !level(local).isStaged();
  }

  /** Learns that a local may hold a value of some level. */
  void raise(Element local, Level level) {
    TypeMirror type = local.asType();
    boolean boxes = !type.getKind().isPrimitive() && Primitives.of(type).isPrimitive();
    boolean staged =
        (boxes || ContainerMethod.mayHoldExpressions(type))
            ? level.isLikely()
            : type.getKind().isPrimitive() || in.keepsLevel(type);
    if (staged) {
      in.facts.raise(local, assigned.contains(local) ? level.guessed() : level);
    }
  }

  /** Returns the level of a local, or data if it is not declared yet. */
  Level levelSoFar(Element local) {
    return declared.containsKey(local) ? of(local).level : Level.DATA;
  }

  private Level level(Element local) {
    if (ContainerMethod.mayHoldExpressions(local.asType())
        && (in.facts.has(in.method, Flag.FILLS_CONTAINERS)
            || (ContainerMethod.holdsArrays(local.asType())
                && in.facts.has(in.method, Flag.SHARES_ARRAYS)))) {
      return Level.LIKELY;
    }
    boolean aliased =
        Primitives.isArray(local.asType()) && in.facts.has(in.method, Flag.SHARES_ARRAYS);
    return in.facts.level(local).or(aliased ? Level.MAYBE : Level.DATA);
  }

  /** Returns the statement that declares a local. */
  String declare(TreePath path, @Nullable Code value) {
    Element local = in.file.element(path);
    TypeMirror type = local.asType();
    if (value != null) {
      raise(local, value.level());
    }
    Level level = level(local);
    String name = in.file.localName(local);
    boolean late = value == null && captured.contains(local);
    Form form =
        level.isStaged() && Primitives.of(type).isPrimitive()
            ? late || in.facts.has(local, Flag.BOXED) ? Form.CELL : Form.TERM
            : late ? Form.HOLDER : Form.PLAIN;
    if (name.startsWith("_") && local.getSimpleName().isEmpty()) {
      name = in.temporary("unnamed");
    }
    declared.put(local, new Local(name, form, level, in.jumps.depth()));
    return switch (form) {
      case HOLDER -> holder(name, type);
      case TERM ->
          in.termClass + " " + name + " = " + (value == null ? "null" : in.term(value)) + ";\n";
      case CELL -> {
        String cell = in.file.runtimeClass("Local");
        String start = value == null ? "null" : in.term(value);
        yield cell
            + " "
            + name
            + " = new "
            + cell
            + "("
            + Primitives.isLogical(type)
            + ", "
            + start
            + ");\n";
      }
      case PLAIN -> {
        boolean inferred =
            value != null
                && path.getParentPath().getLeaf() instanceof StatementTree
                && !in.file.isWritten(((VariableTree) path.getLeaf()).getType());
        String zero =
            type.getKind() == TypeKind.BOOLEAN
                ? "false"
                : type.getKind().isPrimitive() ? "0" : "null";
        yield (inferred ? "var" : in.names.of(type))
            + " "
            + name
            + " = "
            + (value == null ? zero : converted(value, type))
            + ";\n";
      }
    };
  }

  /** Returns a value for a place of a type that is not a term, where a stand-in may need a cast. */
  String converted(Code value, TypeMirror target) {
    String text = in.reference(value, target);
    boolean differs =
        in.names.isHidden(value.type()) && !in.names.of(value.type()).equals(in.names.of(target));
    return differs ? "((" + in.names.of(target) + ") (java.lang.Object) (" + text + "))" : text;
  }

  Code read(TreePath path, Element element) {
    Local local = of(element);
    String text =
        switch (local.form) {
          case PLAIN, TERM -> local.name;
          case HOLDER -> local.name + "[0]";
          case CELL -> local.name + ".get()";
        };
    return new Code(path, in.file.type(path), local.level, text);
  }
}
