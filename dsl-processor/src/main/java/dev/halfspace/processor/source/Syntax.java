package dev.halfspace.processor.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Small questions about trees and declarations. */
public final class Syntax {
  private Syntax() {}

  /** Returns the nearest class around a declaration. */
  public static TypeElement owner(Element member) {
    Element outer = Objects.requireNonNull(member.getEnclosingElement());
    return outer instanceof TypeElement type ? type : owner(outer);
  }

  /** Returns the nearest class around a tree. */
  public static TreePath classAround(TreePath inside) {
    TreePath outer = inside.getParentPath();
    return outer.getLeaf() instanceof ClassTree ? outer : classAround(outer);
  }

  /** Returns whether a tree is {@code super}, or {@code Type.super}. */
  public static boolean isSuper(Tree tree) {
    return tree instanceof IdentifierTree name
        ? name.getName().contentEquals("super")
        : tree instanceof MemberSelectTree select && select.getIdentifier().contentEquals("super");
  }

  public static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> true;
      default -> false;
    };
  }

  /** Returns whether a tree is a lambda expression or a method reference. */
  public static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  /** Returns whether a tree is what an assignment, {@code ++} or {@code --} changes. */
  public static boolean isAssigned(TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    return parent instanceof ParenthesizedTree
        ? isAssigned(path.getParentPath())
        : path.getLeaf().equals(target(parent));
  }

  /** Returns what a tree assigns to, or null if it is no assignment. */
  public static @Nullable Tree target(Tree tree) {
    if (tree instanceof AssignmentTree plain) {
      return plain.getVariable();
    }
    if (tree instanceof CompoundAssignmentTree compound) {
      return compound.getVariable();
    }
    return tree instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")
        ? step.getExpression()
        : null;
  }

  public static TreePath withoutParentheses(TreePath path) {
    return path.getLeaf() instanceof ParenthesizedTree inner
        ? withoutParentheses(new TreePath(path, inner.getExpression()))
        : path;
  }

  public static List<TreePath> children(TreePath parent) {
    List<TreePath> children = new ArrayList<>();
    parent
        .getLeaf()
        .accept(
            new TreeScanner<Void, Void>() {
              @Override
              public Void scan(@Nullable Tree tree, Void unused) {
                if (tree != null) {
                  children.add(new TreePath(parent, tree));
                }
                return null;
              }
            },
            null);
    return children;
  }

  /** Visits a tree and all under it, each before its children. */
  public static void walk(TreePath root, Consumer<TreePath> visitor) {
    ArrayDeque<TreePath> pending = new ArrayDeque<>();
    for (TreePath path = root; path != null; path = pending.poll()) {
      visitor.accept(path);
      List<TreePath> children = children(path);
      for (int k = children.size() - 1; k >= 0; k--) {
        pending.push(children.get(k));
      }
    }
  }

  /** Returns whether a constructor is the one that javac gives a record, which only stores. */
  public static boolean isImplicitRecordConstructor(ExecutableElement constructor, Trees trees) {
    TreePath path = trees.getPath(constructor);
    return owner(constructor).getKind() == ElementKind.RECORD
        && owner(constructor).getNestingKind() != NestingKind.LOCAL
        && path != null
        && trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf()) < 0;
  }

  /** Returns a type and all that it extends or implements, each before its own supertypes. */
  public static List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> found = new ArrayList<>(List.of(type));
    for (TypeElement at = type; at.getSuperclass() instanceof DeclaredType parent; ) {
      at = (TypeElement) parent.asElement();
      found.add(at);
    }
    for (int k = 0; k < found.size(); k++) {
      for (TypeMirror face : found.get(k).getInterfaces()) {
        if (face instanceof DeclaredType declared && !found.contains(declared.asElement())) {
          found.add((TypeElement) declared.asElement());
        }
      }
    }
    return found;
  }

  /** Returns whether a type belongs to the JDK or to the language itself, and so to no model. */
  public static boolean isLibrary(Element type) {
    String name = type.toString();
    return name.startsWith("java.")
        || name.startsWith("javax.")
        || name.startsWith("dev.halfspace.dsl.");
  }
}
