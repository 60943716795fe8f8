package dev.halfspace.processor.stage;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates calls: as plain Java on data, or through the runtime where variables may be met. */
final class Calls {
  /**
   * A call, written out or implied by a method reference.
   *
   * @param receiver null for a static method, or one that a copied class finds itself
   * @param exact whether it goes through {@code super}
   */
  record Call(
      TreePath path,
      TypeMirror type,
      ExecutableElement callee,
      @Nullable Code receiver,
      boolean exact,
      String typeArguments) {}

  /** The build has one thread. */
  private static final Map<String, String> SEQUENTIAL =
      Map.of("parallel", "sequential", "parallelStream", "stream");

  private final Translation in;

  Calls(Translation in) {
    this.in = in;
  }

  Code invocation(TreePath path) {
    MethodInvocationTree tree = (MethodInvocationTree) path.getLeaf();
    TreePath name = new TreePath(path, tree.getMethodSelect());
    ExecutableElement callee = (ExecutableElement) in.file.element(name);
    TypeMirror type = in.file.type(path);
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      String text =
          in.file.text(name.getLeaf())
              + in.arguments.dataList(
                  callee, in.arguments.translate(path, tree.getArguments(), false, false));
      return new Code(path, type, Level.DATA, text);
    }
    Code aggregate = in.intrinsics.withFunction(path, callee);
    if (aggregate != null) {
      return aggregate;
    }
    StringJoiner typeArguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
    tree.getTypeArguments()
        .forEach(
            argument -> typeArguments.add(in.expressions.typeName(new TreePath(path, argument))));
    Code receiver = in.members.receiver(name, callee);
    boolean exact =
        name.getLeaf() instanceof MemberSelectTree select && Syntax.isSuper(select.getExpression());
    Call call = new Call(path, type, callee, receiver, exact, typeArguments.toString());
    Code piped = in.streams.withFunction(call, tree.getArguments());
    Code merged = piped == null ? in.containers.withFunction(call, tree.getArguments()) : piped;
    if (merged != null) {
      return merged;
    }
    return translate(
        call, in.arguments.translate(path, tree.getArguments(), takesTerms(call), !isDirect(call)));
  }

  private boolean isInCopiedClass(Call call) {
    return in.names.isCopied(call.callee)
        || (call.receiver == null
            ? !call.callee.getModifiers().contains(Modifier.STATIC)
            : call.receiver.text().endsWith("super"));
  }

  private boolean isOnStagedLambda(Call call) {
    return call.receiver != null
        && call.receiver.level().isStaged()
        && call.callee.getModifiers().contains(Modifier.ABSTRACT)
        && in.lambdas.isFunction(call.receiver.type());
  }

  private boolean takesTerms(Call call) {
    return !isInCopiedClass(call)
        && (in.dependence.isVisible(call.callee)
            || in.dependence.ofCall(call.callee).isStaged()
            || isOnStagedLambda(call));
  }

  private boolean isDirect(Call call) {
    boolean onArray = call.receiver != null && call.receiver.type().getKind() == TypeKind.ARRAY;
    return onArray
        || isInCopiedClass(call)
        || (!call.exact && in.members.isDirect(call.callee, call.receiver));
  }

  /** Returns whether a call is the same Java in generated code, whatever data it is given. */
  boolean isPlain(Call call) {
    return isDirect(call)
        && !in.dependence.ofCall(call.callee).isStaged()
        && !isOnStagedLambda(call);
  }

  Code translate(Call call, List<Code> arguments) {
    Code intrinsic = in.streams.translate(call, arguments);
    intrinsic = intrinsic == null ? in.containers.translate(call, arguments) : intrinsic;
    intrinsic = intrinsic == null ? in.intrinsics.translate(call, arguments) : intrinsic;
    if (intrinsic != null) {
      return intrinsic;
    }
    ExecutableElement callee = call.callee;
    Level own = isOnStagedLambda(call) ? Level.LIKELY : in.dependence.ofCall(callee);
    Level level = own.or(Level.of(arguments).guessed());
    if ((takesTerms(call) && level.isStaged()) || (call.exact && !isInCopiedClass(call))) {
      return staged(call, arguments, level.or(Level.MAYBE));
    }
    return onData(
        new Call(
            call.path,
            call.type,
            callee,
            call.receiver == null ? null : in.arguments.handed(callee, call.receiver),
            call.exact,
            call.typeArguments),
        arguments.stream().map(argument -> in.arguments.handed(callee, argument)).toList());
  }

  private Code onData(Call call, List<Code> arguments) {
    ExecutableElement callee = call.callee;
    if (!isDirect(call)) {
      String receiver = call.receiver == null ? "null" : call.receiver.text();
      String text =
          in.stage
              + ".members.call("
              + receiver
              + ", "
              + in.names.key(callee)
              + ", "
              + Arguments.objects(in.arguments.pack(callee, arguments, false))
              + ")";
      return in.fromObject(call.path, call.type, Level.DATA, text);
    }
    String name = callee.getSimpleName().toString();
    if (call.receiver != null && Syntax.isLibrary(Syntax.owner(callee)) && arguments.isEmpty()) {
      name = SEQUENTIAL.getOrDefault(name, name);
    }
    String prefix = in.members.prefix(callee, call.receiver);
    String text =
        prefix
            + (prefix.isEmpty() ? "" : call.typeArguments)
            + name
            + in.arguments.dataList(callee, arguments);
    // A function made from a staged one, as by andThen, takes data alone.
    return new Code(call.path, call.type, Level.DATA, text);
  }

  private Code staged(Call call, List<Code> arguments, Level level) {
    List<Level> levels = new ArrayList<>(in.callees.getOrDefault(call.callee, List.of()));
    for (int k = 0; k < call.callee.getParameters().size(); k++) {
      List<Code> given =
          arguments.subList(
              Math.min(k, arguments.size()),
              k + 1 < call.callee.getParameters().size() ? k + 1 : arguments.size());
      if (k == levels.size()) {
        levels.add(Level.MAYBE);
      }
      levels.set(k, levels.get(k).or(Level.of(given).guessed()));
    }
    in.callees.put(call.callee, levels);
    for (Code argument : arguments) {
      if (level.isLikely()
          && ContainerMethod.mayHoldExpressions(argument.type())
          && in.assignments.root(argument.path()) != null) {
        in.facts.set(in.method, Facts.Flag.FILLS_CONTAINERS);
      }
      Element root =
          Primitives.isArray(argument.type()) ? in.assignments.root(argument.path()) : null;
      if (root != null) {
        // The callee may fill the array, and probably does if it returns nothing.
        in.assignments.share(root, call.type.getKind() == TypeKind.VOID ? level : Level.MAYBE);
      }
    }
    if (Primitives.isLogical(call.type)) {
      in.logic.countCondition();
    }
    String text =
        in.stage
            + (call.exact ? ".calls.callSuper(" : ".calls.call(")
            + (call.receiver == null ? "null" : call.receiver.text())
            + ", "
            + in.names.key(call.callee)
            + ", "
            + Arguments.objects(
                isOnStagedLambda(call)
                    ? in.arguments.forLambda(call.callee, arguments)
                    : in.arguments.pack(call.callee, arguments, true))
            + ", "
            + in.file.position(call.path.getLeaf())
            + ")";
    return in.fromObject(call.path, call.type, level, text);
  }
}
