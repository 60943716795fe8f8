package dev.halfspace.processor.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Guards the lambdas that a constructor or an initialiser stores. The model runs them as plain
 * Java, where a variable would silently be its start value.
 */
final class StoredFunctions {
  private final Interpreter in;

  /** For each functional interface, a stored function of that type that reads a variable. */
  private final Map<Element, Optional<Value>> leaks = new HashMap<>();

  StoredFunctions(Interpreter in) {
    this.in = in;
  }

  /** Reports the use of a function that is data, if one of its type may read a variable. */
  void check(Element functionType, TreePath use) {
    if (in.mode != Interpreter.Mode.MODEL) {
      return;
    }
    if (!leaks.containsKey(functionType)) {
      leaks.put(functionType, Optional.empty());
      leaks.put(functionType, findLeak(functionType, use));
    }
    leaks
        .getOrDefault(functionType, Optional.empty())
        .ifPresent(
            leak ->
                in.reject(
                    Tag.OPAQUE_CALL,
                    use,
                    "%s runs a stored %s, and one of those reads the variable %s unseen."
                        .formatted(
                            in.reporter.quote(use), functionType.getSimpleName(), leak.variable()),
                    "Make that lambda a method of the model. An Oracle reads only its arguments."));
  }

  /** Runs a function on data, and returns the first number in it that varies, or else data. */
  Value firstVariableIn(Value function, TreePath where) {
    int start = in.log.all().size();
    Value result = in.calls.apply(function, List.of(), Sort.OBJECT, where);
    for (Term made : in.log.all().subList(start, in.log.all().size())) {
      if (made.varies() && made.sort() != Sort.OBJECT) {
        return made;
      }
    }
    return result;
  }

  private Optional<Value> findLeak(Element functionType, TreePath use) {
    Interpreter trial = new Interpreter(in.trees, in.members, in.reporter, Interpreter.Mode.TRIAL);
    for (TreePath code : storedIn(use.getCompilationUnit())) {
      if (in.trees.getTypeMirror(code) instanceof DeclaredType type
          && type.asElement().equals(functionType)) {
        Value function = new Value.Closure(code, Map.of(), trial.log.data(Sort.OBJECT, code));
        Value read = trial.storedFunctions.firstVariableIn(function, code);
        if (read.varies()) {
          return Optional.of(read);
        }
      }
    }
    return Optional.empty();
  }

  private static List<TreePath> storedIn(CompilationUnitTree file) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
          found.add(new TreePath(getCurrentPath(), tree));
          return null;
        }
        boolean ordinary = tree instanceof MethodTree method && method.getReturnType() != null;
        return ordinary ? null : super.scan(tree, null);
      }
    }.scan(new TreePath(file), null);
    return found;
  }
}
