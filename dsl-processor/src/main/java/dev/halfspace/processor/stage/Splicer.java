package dev.halfspace.processor.stage;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Tag;
import dev.halfspace.processor.source.Syntax;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Copies source text, with the expressions, statements and types inside it translated. */
final class Splicer {
  private final Translation in;

  Splicer(Translation in) {
    this.in = in;
  }

  String copy(TreePath path) {
    return copy(path, in.file.start(path.getLeaf()), in.file.end(path.getLeaf()));
  }

  /** Copies the part of a tree between two positions. */
  String copy(TreePath path, int from, int to) {
    TreeMap<Integer, TreePath> parts = new TreeMap<>();
    collect(path, from, to, parts);
    StringBuilder text = new StringBuilder();
    int at = from;
    for (Map.Entry<Integer, TreePath> part : parts.entrySet()) {
      if (part.getKey() >= at) {
        text.append(in.file.text, at, part.getKey()).append(translate(part.getValue()));
        at = in.file.end(part.getValue().getLeaf());
      }
    }
    return text.append(in.file.text, at, to).toString();
  }

  private void collect(TreePath parent, int from, int to, Map<Integer, TreePath> parts) {
    for (TreePath child : Syntax.children(parent)) {
      Tree tree = child.getLeaf();
      if (tree.getKind().name().equals("DECONSTRUCTION_PATTERN")) {
        requireNoExpressions(child);
      }
      if (tree instanceof VariableTree) {
        in.locals.keep(in.file.element(child));
      }
      if (!isUnit(child)) {
        collect(child, from, to, parts);
      } else if (in.file.isWritten(tree)
          && in.file.start(tree) >= from
          && in.file.end(tree) <= to) {
        parts.putIfAbsent(in.file.start(tree), child);
      }
    }
  }

  /** Java itself takes a record apart, and would find no term in it. */
  private void requireNoExpressions(TreePath pattern) {
    if (in.file.types.asElement(in.file.type(pattern)).getEnclosedElements().stream()
        .anyMatch(in.dependence.filled::contains)) {
      throw new Untranslatable(
          pattern,
          "The pattern <text> takes apart a record that holds variables.",
          "Bind the whole record, and call its accessors.");
    }
  }

  /** Declarations and patterns are not units: their own words stay as they were written. */
  private boolean isUnit(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case VARIABLE, ARRAY_TYPE, PRIMITIVE_TYPE, ANNOTATED_TYPE, UNION_TYPE, INTERSECTION_TYPE ->
          false;
      case NEW_CLASS -> !isEnumConstant(path.getParentPath());
      case IDENTIFIER -> !isEnumConstant(path.getParentPath()) && !namesEnumOfConstant(path);
      default -> tree instanceof ExpressionTree || tree instanceof StatementTree;
    };
  }

  private boolean isEnumConstant(TreePath path) {
    return path.getLeaf() instanceof VariableTree
        && in.file.element(path).getKind() == ElementKind.ENUM_CONSTANT;
  }

  private boolean namesEnumOfConstant(TreePath path) {
    return path.getParentPath().getLeaf() instanceof NewClassTree creation
        && creation.getIdentifier().equals(path.getLeaf())
        && isEnumConstant(path.getParentPath().getParentPath());
  }

  private String translate(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof AnnotationTree) {
      return "";
    }
    if (tree instanceof ClassTree) {
      return localClass(path);
    }
    if (tree instanceof BlockTree block
        && !(path.getParentPath().getLeaf() instanceof StatementTree parent
            && !(parent instanceof ClassTree))
        && !(path.getParentPath().getLeaf() instanceof CatchTree)) {
      return (block.isStatic() ? "static " : "") + memberBody(path);
    }
    if (tree instanceof StatementTree) {
      return in.statements.block(path);
    }
    if (in.expressions.isType(path)) {
      if (!(path.getParentPath().getLeaf() instanceof ExpressionTree
              || path.getParentPath().getLeaf() instanceof VariableTree
              || path.getParentPath().getLeaf() instanceof MethodTree)
          || isTested(path)) {
        requireNameable(path, in.file.type(path));
      }
      return in.expressions.typeName(path);
    }
    return in.data(in.expressions.translate(path));
  }

  /** A stand-in would make a catch clause or a pattern match too much. */
  private static boolean isTested(TreePath type) {
    Tree holder = type.getParentPath().getParentPath().getLeaf();
    return holder instanceof CatchTree || holder instanceof BindingPatternTree;
  }

  void requireNameable(TreePath path, TypeMirror type) {
    if (in.names.isHidden(type)) {
      throw new Untranslatable(
          Tag.PRIVATE_TYPE,
          path,
          "<text> names a type that generated code cannot name here.",
          "Remove 'private' from the type.");
    }
  }

  private String memberBody(TreePath block) {
    Tree member = block.getParentPath().getLeaf();
    TypeMirror result =
        member instanceof MethodTree
            ? ((ExecutableElement) in.file.element(block.getParentPath())).getReturnType()
            : in.file.types.getNoType(TypeKind.VOID);
    return Statements.braces(
        in.jumps
            .function(block.getLeaf(), result, false, true, () -> in.statements.contents(block))
            .text());
  }

  /** Copies a class that is declared inside the method. */
  String localClass(TreePath path) {
    String text = copy(path);
    if (path.getLeaf().getKind() != Tree.Kind.CLASS && text.contains(in.stage + ".")) {
      throw new Untranslatable(
          path,
          "This local type uses private members or overridable methods of a model.",
          "Declare it as a member of the class.");
    }
    return text;
  }
}
