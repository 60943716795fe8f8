package dev.halfspace.processor.stage;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the arguments of calls: as Java does on data, or as objects for the runtime. */
final class Arguments {
  private final Translation in;

  Arguments(Translation in) {
    this.in = in;
  }

  /** Translates arguments; a lambda needs a cast where Java no longer sees the parameter's type. */
  List<Code> translate(TreePath call, List<? extends Tree> trees, boolean staged, boolean cast) {
    List<Code> arguments = new ArrayList<>();
    for (Tree tree : trees) {
      TreePath path = Syntax.withoutParentheses(new TreePath(call, tree));
      arguments.add(
          !Syntax.isFunction(path.getLeaf())
              ? in.expressions.translate(path)
              : staged || cast ? in.lambdas.value(path, staged) : in.lambdas.bare(path));
    }
    return arguments;
  }

  /** Lets the build watch an object that the user's own unseen code is given. */
  Code handed(ExecutableElement callee, Code value) {
    TypeElement owner = Syntax.owner(callee);
    TypeMirror type = Primitives.element(value.type());
    boolean watched =
        !Syntax.isLibrary(owner)
            && !in.file.classes.containsKey(owner)
            && !in.names.isCopied(callee)
            && (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.TYPEVAR)
            && !Primitives.of(type).isPrimitive()
            && !value.text().endsWith("super")
            && !Syntax.isFunction(value.path().getLeaf());
    String name =
        in.names.quote(
            (callee.getKind() == ElementKind.CONSTRUCTOR ? owner : callee)
                .getSimpleName()
                .toString());
    return watched
        ? value.withText(in.stage + ".border.handed(" + value.text() + ", " + name + ")")
        : value;
  }

  /** The parameters of a generic interface are objects, which may still be numbers. */
  List<String> forLambda(ExecutableElement callee, List<Code> arguments) {
    if (callee.isVarArgs()) {
      return pack(callee, arguments, true);
    }
    List<String> packed = new ArrayList<>();
    for (Code argument : arguments) {
      TypeMirror declared = callee.getParameters().get(packed.size()).asType();
      boolean asTerm =
          declared.getKind().isPrimitive()
              || (argument.level().isLikely()
                  && argument.isTerm()
                  && Primitives.isReal(argument.type()));
      packed.add(asTerm ? in.term(argument) : in.reference(argument, argument.type()));
    }
    return packed;
  }

  static String objects(List<String> elements) {
    return "new java.lang.Object[] {" + String.join(", ", elements) + "}";
  }

  /** Returns the arguments of a direct call, in parentheses. */
  String dataList(ExecutableElement callee, List<Code> arguments) {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (int k = 0; k < arguments.size(); k++) {
      Code argument = arguments.get(k);
      String text = in.data(argument);
      if (argument.isTerm() && !argument.type().getKind().isPrimitive()) {
        text = "(" + in.names.erased(argument.type()) + ") " + text;
      }
      TypeMirror parameter =
          callee.getParameters().get(Math.min(k, callee.getParameters().size() - 1)).asType();
      boolean narrower =
          parameter.getKind() == TypeKind.DECLARED
              && in.names.isHidden(argument.type())
              && !Syntax.isFunction(argument.path().getLeaf());
      list.add(
          narrower
              ? "(" + in.names.erased(parameter) + ") (java.lang.Object) (" + text + ")"
              : text);
    }
    return list.toString();
  }

  /** Returns whether the last parameter takes a list of arguments, and not one array. */
  boolean isSpread(ExecutableElement callee, List<Code> arguments) {
    int last = callee.getParameters().size() - 1;
    return callee.isVarArgs()
        && (arguments.size() != last + 1
            || !in.file.types.isAssignable(
                in.file.types.erasure(arguments.get(last).type()),
                in.file.types.erasure(callee.getParameters().get(last).asType())));
  }

  /** Returns one object for each parameter, with terms for primitives if the call is staged. */
  List<String> pack(ExecutableElement callee, List<Code> arguments, boolean staged) {
    List<String> packed = new ArrayList<>();
    List<? extends VariableElement> parameters = callee.getParameters();
    for (int k = 0; k < parameters.size(); k++) {
      TypeMirror type = in.file.types.erasure(parameters.get(k).asType());
      Code argument =
          k == parameters.size() - 1 && isSpread(callee, arguments)
              ? in.creations.filled(
                  in.path(), (ArrayType) type, arguments.subList(k, arguments.size()))
              : arguments.get(k);
      if (type.getKind().isPrimitive()) {
        packed.add(
            staged ? in.term(argument) : "(" + in.names.of(type) + ") (" + in.data(argument) + ")");
      } else {
        packed.add(staged ? in.reference(argument, parameters.get(k).asType()) : in.data(argument));
      }
    }
    return packed;
  }
}
