package dev.halfspace.processor.stage;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.processor.source.MemberPaths;
import dev.halfspace.processor.source.Syntax;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** One attributed source file: its text, its trees, and the names that are free in it. */
final class SourceFile {
  final CompilationUnitTree unit;
  final Trees trees;
  final Elements elements;
  final Types types;
  final String name;
  final String text;

  /** Its classes but the local ones, and their methods that have a body. */
  final Map<TypeElement, TreePath> classes = new LinkedHashMap<>();

  final Map<ExecutableElement, TreePath> methods = new LinkedHashMap<>();

  private final MemberPaths paths;
  private final Set<String> words = new HashSet<>();
  private final Set<String> packageRoots = new HashSet<>(Set.of("java", "dev"));

  SourceFile(CompilationUnitTree unit, Trees trees, ProcessingEnvironment environment)
      throws IOException {
    this.unit = unit;
    this.trees = trees;
    paths = new MemberPaths(trees);
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
    String path = unit.getSourceFile().getName();
    name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    text = unit.getSourceFile().getCharContent(true).toString();
    int start = 0;
    for (int k = 0; k <= text.length(); k++) {
      if (k == text.length() || !Character.isJavaIdentifierPart(text.charAt(k))) {
        words.add(text.substring(start, k));
        start = k + 1;
      }
    }
    unit.getImports().forEach(line -> addRoot(line.getQualifiedIdentifier().toString()));
    for (TreePath child : Syntax.children(new TreePath(unit))) {
      collect(child);
    }
  }

  private void addRoot(String qualifiedName) {
    packageRoots.add(qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf('.'))));
  }

  private void collect(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree && element(path) instanceof TypeElement type) {
      classes.put(type, path);
      for (TypeMirror ancestor = type.asType(); ancestor instanceof DeclaredType declared; ) {
        addRoot(((TypeElement) declared.asElement()).getQualifiedName().toString());
        ancestor = ((TypeElement) declared.asElement()).getSuperclass();
      }
      Syntax.children(path).forEach(this::collect);
      return;
    }
    if (tree instanceof MethodTree method && method.getBody() != null) {
      methods.put((ExecutableElement) element(path), path);
    }
    boolean initializes = !(tree instanceof MethodTree method) || method.getReturnType() == null;
    if (initializes && path.getParentPath().getLeaf() instanceof ClassTree) {
      collectAnonymous(path);
    }
  }

  /** A class inside an ordinary method is not collected, as it is copied with that method. */
  private void collectAnonymous(TreePath initializer) {
    Syntax.walk(
        initializer,
        path -> {
          if (path.getLeaf() instanceof ClassTree
              && path.getParentPath().getLeaf() instanceof NewClassTree
              && Syntax.classAround(path)
                  .getLeaf()
                  .equals(Syntax.classAround(initializer).getLeaf())) {
            collect(path);
          }
        });
  }

  /** Returns a name like the given one that the file does not use. */
  String fresh(String wanted) {
    return words.contains(wanted) ? fresh(wanted + "_") : wanted;
  }

  /** Returns a local's name in generated code, where it must not hide a package. */
  String localName(Element local) {
    String simple = local.getSimpleName().toString();
    return simple.isEmpty() || packageRoots.contains(simple)
        ? fresh(simple + "_" + simple.length())
        : simple;
  }

  /** Returns how generated code writes a class of the package {@code generated}. */
  String runtimeClass(String simple) {
    boolean taken = words.contains(simple) || elements.getTypeElement(simple) != null;
    return taken ? "dev.halfspace.generated." + simple : simple;
  }

  Element element(TreePath path) {
    return Objects.requireNonNull(trees.getElement(path));
  }

  TypeMirror type(TreePath path) {
    return Objects.requireNonNull(trees.getTypeMirror(path));
  }

  int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }

  /** Returns whether a tree stands in the text, and was not made up by javac. */
  boolean isWritten(@Nullable Tree tree) {
    return tree != null && start(tree) >= 0 && end(tree) > start(tree);
  }

  String text(Tree tree) {
    return isWritten(tree) ? text.substring(start(tree), end(tree)) : tree.toString();
  }

  int line(Tree tree) {
    return (int) unit.getLineMap().getLineNumber(Math.max(0, start(tree)));
  }

  /** Returns the line of a declaration's name, which annotations may precede. */
  int declarationLine(Element element) {
    Tree tree = Objects.requireNonNull(paths.of(element)).getLeaf();
    Tree type =
        tree instanceof MethodTree method
            ? method.getReturnType()
            : ((VariableTree) tree).getType();
    return line(type == null ? tree : type);
  }

  /** Returns the line and column of a tree, as two arguments. */
  String position(Tree tree) {
    return line(tree) + ", " + unit.getLineMap().getColumnNumber(Math.max(0, start(tree)));
  }
}
