package dev.halfspace.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What it takes to read typed method bodies from javac. */
final class Javac {
  private Javac() {}

  /** Returns javac's trees, also from behind IntelliJ's wrapper; none under another compiler. */
  static Optional<Trees> trees(ProcessingEnvironment environment) {
    try {
      return Optional.of(Trees.instance(unwrap(environment)));
    } catch (IllegalArgumentException | LinkageError otherCompiler) {
      return Optional.empty();
    }
  }

  private static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    try {
      Class<?> wrappers =
          Class.forName(
              "org.jetbrains.jps.javac.APIWrappers", true, environment.getClass().getClassLoader());
      Object inner =
          wrappers
              .getDeclaredMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, environment);
      return inner instanceof ProcessingEnvironment unwrapped ? unwrapped : environment;
    } catch (ReflectiveOperationException notIntelliJ) {
      return environment;
    }
  }

  /** Gives a file's bodies their types, and returns whether that met no error. */
  static boolean attribute(CompilationUnitTree unit, Trees trees) {
    boolean[] sound = {true};
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitClass(ClassTree tree, Void unused) {
        // Asking for the element of a tree that has none attributes the class around it.
        trees.getElement(new TreePath(getCurrentPath(), tree.getModifiers()));
        return super.visitClass(tree, null);
      }

      @Override
      public Void visitImport(com.sun.source.tree.ImportTree tree, Void unused) {
        return null;
      }

      @Override
      public Void scan(@Nullable Tree tree, Void unused) {
        if (tree instanceof ExpressionTree || tree instanceof VariableTree) {
          TypeMirror type = trees.getTypeMirror(new TreePath(getCurrentPath(), tree));
          sound[0] &=
              !(tree instanceof ErroneousTree)
                  && (type == null || type.getKind() != TypeKind.ERROR);
        }
        return sound[0] ? super.scan(tree, null) : null;
      }
    }.scan(new TreePath(unit), null);
    return sound[0];
  }
}
