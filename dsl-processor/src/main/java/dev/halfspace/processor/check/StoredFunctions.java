package dev.halfspace.processor.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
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
    return firstVariableSince(start).orElse(result);
  }

  private Optional<Value> firstVariableSince(int start) {
    return in.log.all().subList(start, in.log.all().size()).stream()
        .filter(made -> made.varies() && made.sort() != Sort.OBJECT)
        .findFirst()
        .map(Value.class::cast);
  }

  private Optional<Value> findLeak(Element functionType, TreePath use) {
    Interpreter trial = new Interpreter(in.trees, in.members, in.reporter, Interpreter.Mode.TRIAL);
    boolean isOracle = functionType.toString().equals(Oracle.class.getName());
    for (TreePath code : functionsIn(use.getCompilationUnit(), isOracle)) {
      if (in.trees.getTypeMirror(code) instanceof DeclaredType type
          && type.asElement().equals(functionType)) {
        Value function = new Value.Closure(code, Map.of(), trial.log.data(Sort.OBJECT, code));
        Value read = trial.storedFunctions.firstVariableIn(function, code);
        if (read.varies()) {
          return Optional.of(read);
        }
      }
    }
    return isOracle ? findInClasses(functionType, trial, use) : Optional.empty();
  }

  private Optional<Value> findInClasses(Element oracle, Interpreter trial, TreePath use) {
    ExecutableElement evaluate = ElementFilter.methodsIn(oracle.getEnclosedElements()).get(0);
    for (TypeElement type : in.members.typesInFile()) {
      if (Syntax.lineage(type).contains(oracle)) {
        ExecutableElement own = in.members.implementation(type, evaluate);
        trial.calls.method(own, use, trial.log.data(Sort.OBJECT, use), List.of());
      }
    }
    return trial.storedFunctions.firstVariableSince(0);
  }

  /** An oracle runs during the solve, so no build can catch it, wherever it was made. */
  private static List<TreePath> functionsIn(CompilationUnitTree file, boolean inMethodsToo) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && Syntax.isFunction(tree)) {
          found.add(new TreePath(getCurrentPath(), tree));
          return null;
        }
        boolean ordinary = tree instanceof MethodTree method && method.getReturnType() != null;
        return ordinary && !inMethodsToo ? null : super.scan(tree, null);
      }
    }.scan(new TreePath(file), null);
    return found;
  }
}
