package dev.halfspace.processor.stage;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Calls.Call;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates the call that a method reference, or a function held in a value, stands for. */
final class References {
  private final Translation in;

  References(Translation in) {
    this.in = in;
  }

  /** Returns whether a function has a receiver that must be evaluated once, before any call. */
  boolean isBound(TreePath path) {
    if (!(path.getLeaf() instanceof MemberReferenceTree reference)) {
      return true;
    }
    Tree qualifier = reference.getQualifierExpression();
    boolean self =
        Syntax.isSuper(qualifier)
            || (qualifier instanceof IdentifierTree name && name.getName().contentEquals("this"));
    return !self && !in.expressions.isType(new TreePath(path, qualifier));
  }

  /** Returns a method reference that can stay one, or null. */
  @Nullable String plain(TreePath path, ExecutableType descriptor) {
    MemberReferenceTree tree = (MemberReferenceTree) path.getLeaf();
    TreePath qualifier = new TreePath(path, tree.getQualifierExpression());
    TypeMirror owner = in.file.type(qualifier);
    ExecutableElement callee = (ExecutableElement) in.file.element(path);
    boolean creates = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    Call call =
        new Call(
            path,
            descriptor.getReturnType(),
            callee,
            new Code(qualifier, owner, Level.DATA, ""),
            Syntax.isSuper(qualifier.getLeaf()),
            "");
    boolean plain =
        creates
            ? owner.getKind() == TypeKind.ARRAY
                || (in.creations.isDirect(callee) && !in.dependence.ofCall(callee).isStaged())
            : in.calls.isPlain(call);
    if (!plain
        || in.names.isHidden(owner)
        || descriptor.getParameterTypes().stream().anyMatch(in.names::isHidden)) {
      return null;
    }
    String left =
        in.expressions.isType(qualifier)
            ? in.expressions.typeName(qualifier)
            : in.data(in.expressions.translate(qualifier));
    return left + "::" + (creates ? "new" : tree.getName());
  }

  /** Calls a method reference or a function value, and wraps the call in a lambda. */
  Code forward(TreePath path, List<Code> given, Function<Code, String> wrap) {
    MemberReferenceTree reference =
        path.getLeaf() instanceof MemberReferenceTree tree ? tree : null;
    TreePath qualifier =
        reference == null ? path : new TreePath(path, reference.getQualifierExpression());
    ExecutableElement callee =
        reference == null
            ? in.lambdas.function(in.file.type(path))
            : (ExecutableElement) in.file.element(path);
    Code target = in.expressions.isType(qualifier) ? null : in.expressions.translate(qualifier);
    Code receiver =
        target != null && isBound(path) ? target.withText(in.temporary("receiver")) : target;
    List<Code> arguments = given;
    Code call;
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      TypeMirror created = in.file.type(qualifier);
      call =
          created instanceof ArrayType array
              ? in.creations.sized(path, array, List.of(in.data(given.get(0))))
              : in.creations.object(path, created, callee, null, in.names.erased(created), given);
    } else {
      if (target == null && !callee.getModifiers().contains(Modifier.STATIC)) {
        receiver = given.get(0);
        arguments = given.subList(1, given.size());
      }
      TypeMirror type = callee.getReturnType();
      if (!type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID) {
        type =
            resultOf(callee, receiver, in.lambdas.descriptor(in.file.type(path)).getReturnType());
      }
      call =
          in.calls.translate(
              new Call(path, type, callee, receiver, Syntax.isSuper(qualifier.getLeaf()), ""),
              arguments);
    }
    String text = wrap.apply(call);
    if (target != null && receiver != null && isBound(path)) {
      text = in.stage + ".flow.let(" + target.text() + ", " + receiver.text() + " -> " + text + ")";
    }
    return new Code(path, in.file.type(path), call.level(), text);
  }

  /** Returns a generic method's result as the receiver, or else the function, knows it. */
  private TypeMirror resultOf(
      ExecutableElement callee, @Nullable Code receiver, TypeMirror wanted) {
    if (!callee.getTypeParameters().isEmpty()) {
      return wanted.getKind().isPrimitive() || wanted.getKind() == TypeKind.VOID
          ? in.file.types.erasure(callee.getReturnType())
          : wanted;
    }
    return receiver != null && receiver.type() instanceof DeclaredType declared
        ? ((ExecutableType) in.file.types.asMemberOf(declared, callee)).getReturnType()
        : callee.getReturnType();
  }
}
