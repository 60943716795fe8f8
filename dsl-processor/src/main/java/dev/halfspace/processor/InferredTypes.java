package dev.halfspace.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.halfspace.processor.check.Reporter;
import dev.halfspace.processor.check.Tag;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a side effect of attributing a class early. javac writes the inferred type of a lambda
 * parameter or a {@code var} into the tree, keeps it between rounds, and later reads it as if the
 * user had written it. That fails for a type with no name, such as the element of a {@code List<?
 * extends Unit>}. No supported call clears it, so for those types alone the field is reset
 * directly.
 */
final class InferredTypes extends TreePathScanner<Void, Void> {
  private static final String TYPE_FIELD = "vartype";

  private final Trees trees;
  private final Elements elements;
  private final Reporter reporter;
  private final ArrayDeque<CompilationUnitTree> pending = new ArrayDeque<>();

  private InferredTypes(Trees trees, Elements elements, Reporter reporter) {
    this.trees = trees;
    this.elements = elements;
    this.reporter = reporter;
  }

  /**
   * Covers the given files, and those of their classes' supertypes, which javac attributes first.
   */
  static void forget(
      Collection<CompilationUnitTree> units, Trees trees, Elements elements, Reporter reporter) {
    InferredTypes scanner = new InferredTypes(trees, elements, reporter);
    scanner.pending.addAll(units);
    Set<CompilationUnitTree> done = new HashSet<>();
    for (CompilationUnitTree unit; (unit = scanner.pending.poll()) != null; ) {
      if (done.add(unit)) {
        scanner.scan(new TreePath(unit), null);
      }
    }
  }

  @Override
  public Void visitClass(ClassTree tree, Void unused) {
    if (tree.getExtendsClause() != null
        && trees.getTypeMirror(new TreePath(getCurrentPath(), tree.getExtendsClause()))
            instanceof DeclaredType parent) {
      Optional.ofNullable(trees.getPath(parent.asElement()))
          .ifPresent(path -> pending.add(path.getCompilationUnit()));
    }
    return super.visitClass(tree, null);
  }

  @Override
  public Void visitVariable(VariableTree tree, Void unused) {
    TreePath path = getCurrentPath();
    Tree parent = path.getParentPath().getLeaf();
    boolean inferred =
        tree.getType() != null
            && !(parent instanceof ClassTree || parent instanceof MethodTree)
            && trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), tree.getType())
                < 0;
    if (inferred && !hasName(trees.getTypeMirror(path)) && !reset(tree)) {
      reporter.report(
          Tag.UNSUPPORTED,
          path,
          "The inferred type of '" + tree.getName() + "' has no name.",
          "Declare it with a type.");
    }
    return super.visitVariable(tree, null);
  }

  private boolean hasName(@Nullable TypeMirror type) {
    if (type == null) {
      return true;
    }
    return switch (type.getKind()) {
      case ERROR -> false;
      case ARRAY -> hasName(((ArrayType) type).getComponentType());
      case WILDCARD ->
          hasName(((WildcardType) type).getExtendsBound())
              && hasName(((WildcardType) type).getSuperBound());
      case TYPEVAR -> !((TypeVariable) type).asElement().getSimpleName().toString().startsWith("<");
      case DECLARED ->
          isVisible(((DeclaredType) type).asElement())
              && ((DeclaredType) type).getTypeArguments().stream().allMatch(this::hasName);
      default -> true;
    };
  }

  private boolean isVisible(Element type) {
    TreePath declaration = trees.getPath(type);
    CompilationUnitTree here = getCurrentPath().getCompilationUnit();
    boolean samePackage =
        elements
            .getPackageOf(type)
            .getQualifiedName()
            .contentEquals(Objects.toString(here.getPackageName(), ""));
    boolean reachable =
        type.getModifiers().contains(Modifier.PUBLIC)
            || (type.getModifiers().contains(Modifier.PRIVATE)
                ? declaration != null && declaration.getCompilationUnit().equals(here)
                : samePackage);
    return reachable && !type.getSimpleName().isEmpty();
  }

  /** Where javac exports its trees, as it does for Error Prone, the field is simply set. */
  private static boolean reset(VariableTree tree) {
    try {
      tree.getClass().getField(TYPE_FIELD).set(tree, null);
      return true;
    } catch (ReflectiveOperationException notExported) {
      return resetUnsafely(tree);
    }
  }

  private static boolean resetUnsafely(VariableTree tree) {
    try {
      Class<?> type = Class.forName("sun.misc.Unsafe");
      Field instance = type.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      Object unsafe = instance.get(null);
      Object offset =
          type.getMethod("objectFieldOffset", Field.class)
              .invoke(unsafe, tree.getClass().getField(TYPE_FIELD));
      type.getMethod("putObject", Object.class, long.class, Object.class)
          .invoke(unsafe, tree, offset, null);
      return true;
    } catch (ReflectiveOperationException | RuntimeException denied) {
      return false;
    }
  }
}
