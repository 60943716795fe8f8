package dev.halfspace.processor.stage;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates names: locals, {@code this}, and fields, be they variables, data or out of reach. */
final class Members {
  private final Translation in;

  Members(Translation in) {
    this.in = in;
  }

  Code read(TreePath path) {
    TypeMirror type = in.file.type(path);
    Tree tree = path.getLeaf();
    String name =
        (tree instanceof MemberSelectTree select
                ? select.getIdentifier()
                : ((IdentifierTree) tree).getName())
            .toString();
    TreePath qualifier =
        tree instanceof MemberSelectTree select ? new TreePath(path, select.getExpression()) : null;
    if (name.equals("this") || name.equals("super")) {
      return self(path, qualifier, name);
    }
    if (qualifier != null && name.equals("class")) {
      return new Code(path, type, Level.DATA, classOf(in.file.type(qualifier)));
    }
    if (qualifier != null && in.file.type(qualifier).getKind() == TypeKind.ARRAY) {
      return new Code(
          path, type, Level.DATA, in.expressions.translate(qualifier).text() + ".length");
    }
    VariableElement element = (VariableElement) in.file.element(path);
    if (element.getKind() == ElementKind.ENUM_CONSTANT && Switches.isLabel(path)) {
      return new Code(
          path, type, Level.DATA, in.names.isHidden(type) ? in.names.quote(name) : name);
    }
    Object constant = element.getConstantValue();
    if (constant != null && !Dependence.isVariable(element)) {
      return in.expressions.constant(path, constant);
    }
    if (Locals.isLocal(element) && !in.names.isCopied(element)) {
      return captured(path, element);
    }
    return Locals.isLocal(element)
        ? in.locals.read(path, element)
        : field(path, element, receiver(path, element));
  }

  /** An anonymous class keeps a local of the constructor around it in a field that javac adds. */
  private Code captured(TreePath path, VariableElement local) {
    String field =
        in.names.binary(Syntax.owner(in.method).asType()) + "#val$" + local.getSimpleName();
    return in.fromObject(
        path,
        in.file.type(path),
        Level.DATA,
        in.stage + ".members.get(" + in.self + ", " + in.names.quote(field) + ")");
  }

  private Code self(TreePath path, @Nullable TreePath qualifier, String word) {
    TypeElement owner =
        qualifier == null
            ? enclosing(path, type -> true)
            : (TypeElement) in.file.element(qualifier);
    if (owner.getKind().isInterface() && word.equals("super")) {
      owner = enclosing(path, type -> true);
    }
    if (in.names.isCopied(owner)) {
      return new Code(
          path,
          in.file.type(path),
          Level.DATA,
          qualifier == null ? word : in.expressions.typeName(qualifier) + "." + word);
    }
    Code instance = instance(path, owner);
    TypeMirror type = in.file.type(path);
    return word.equals("this")
        ? instance
        : new Code(path, type, Level.DATA, "((" + in.names.of(type) + ") " + instance.text() + ")");
  }

  /** Returns the innermost class around a tree that passes a test. */
  TypeElement enclosing(TreePath inside, Predicate<TypeElement> test) {
    for (TreePath path = inside; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && in.file.element(path) instanceof TypeElement type
          && test.test(type)) {
        return type;
      }
    }
    throw new Untranslatable(inside, "<text> belongs to no class around it.", "");
  }

  /** Returns the model object, or the instance of a class around its own. */
  private Code instance(TreePath path, TypeElement wanted) {
    String text = in.self;
    for (TypeElement type = Syntax.owner(in.method);
        !type.equals(wanted);
        type = Syntax.owner(type)) {
      String outer =
          in.stage
              + ".members.outer("
              + text
              + ", "
              + in.names.quote(in.names.binary(type.asType()))
              + ")";
      text = "((" + in.names.of(Syntax.owner(type).asType()) + ") " + outer + ")";
    }
    return new Code(path, wanted.asType(), Level.DATA, text);
  }

  /** Returns the object whose member a name selects; null if static, or if Java finds it itself. */
  @Nullable Code receiver(TreePath name, Element member) {
    if (member.getModifiers().contains(Modifier.STATIC)) {
      return null;
    }
    return name.getLeaf() instanceof MemberSelectTree select
        ? in.code(name, select.getExpression())
        : implicitReceiver(name, member);
  }

  @Nullable Code implicitReceiver(TreePath path, Element member) {
    TypeElement owner = Syntax.owner(member);
    TypeMirror erased = in.file.types.erasure(owner.asType());
    boolean inherited = !member.getModifiers().contains(Modifier.PRIVATE);
    TypeElement holder =
        enclosing(
            path,
            type ->
                type.equals(owner)
                    || (inherited
                        && in.file.types.isSubtype(in.file.types.erasure(type.asType()), erased)));
    return in.names.isCopied(holder) ? null : instance(path, holder);
  }

  /** Returns whether generated code can use a member by its name, with all its types. */
  boolean isDirect(Element member, @Nullable Code receiver) {
    if (in.names.isCopied(member)
        || (receiver == null
            && !member.getModifiers().contains(Modifier.STATIC)
            && member.getKind() != ElementKind.CONSTRUCTOR)) {
      return true;
    }
    if (receiver != null && receiver.text().endsWith("super")) {
      return true;
    }
    // A public member of a class that is not public, as in StringBuilder, is reached through the
    // receiver.
    boolean reachable =
        in.names.isAccessible(member)
            || (receiver != null && member.getModifiers().contains(Modifier.PUBLIC));
    if (!reachable || (receiver != null && in.names.isHidden(receiver.type()))) {
      return false;
    }
    TypeMirror type = member.asType();
    if (receiver != null
        && receiver.type() instanceof DeclaredType declared
        && declared.getTypeArguments().isEmpty()
        && declared.asElement().equals(Syntax.owner(in.method))
        && !Syntax.isLibrary(Syntax.owner(member))) {
      type = in.file.types.asMemberOf(declared, member);
    }
    return type instanceof ExecutableType callee
        ? !in.names.mentionsHidden(callee.getReturnType())
            && callee.getParameterTypes().stream().noneMatch(in.names::mentionsHidden)
        : !in.names.mentionsHidden(type);
  }

  /** Returns what precedes the name of a member that is used directly. */
  String prefix(Element member, @Nullable Code receiver) {
    if (receiver != null) {
      return (Primitives.isArray(receiver.type()) || receiver.isTerm()
              ? receiverData(receiver)
              : receiver.text())
          + ".";
    }
    TypeElement owner = Syntax.owner(member);
    boolean named =
        member.getModifiers().contains(Modifier.STATIC)
            && owner.getNestingKind() != NestingKind.ANONYMOUS;
    return named ? in.names.raw(owner) + "." : "";
  }

  private String receiverData(Code receiver) {
    String data = in.data(receiver);
    return receiver.isTerm() ? "((" + in.names.erased(receiver.type()) + ") " + data + ")" : data;
  }

  Code field(TreePath path, VariableElement field, @Nullable Code receiver) {
    TypeMirror type = in.file.type(path);
    String owner = receiver == null ? "null" : receiver.text();
    boolean variable = Dependence.isVariable(field);
    if (variable && type.getKind().isPrimitive()) {
      String text = in.stage + ".memory.variable(" + owner + ", " + in.names.key(field) + ")";
      return in.logic.placed(new Code(path, type, Level.VARIABLE, text));
    }
    String text =
        isDirect(field, receiver)
            ? prefix(field, receiver) + field.getSimpleName()
            : "(("
                + in.names.of(type)
                + ") "
                + in.stage
                + ".members.get("
                + owner
                + ", "
                + in.names.key(field)
                + "))";
    if (receiver != null && in.dependence.filled.contains(field)) {
      String key = in.names.key(field);
      return in.fromObject(
          path, type, Level.LIKELY, in.stage + ".records.read(" + owner + ", " + key + ")");
    }
    boolean measured =
        path.getParentPath().getLeaf() instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("length");
    if (variable && !measured && !owner.equals(in.self)) {
      text = in.stage + ".memory.variables(" + text + ", " + in.names.key(field) + ")";
    }
    return new Code(path, type, variable ? Level.VARIABLE : Level.DATA, text);
  }

  /** Returns the {@code Class} object of a type. */
  String classOf(TypeMirror type) {
    if (!in.names.isHidden(type)) {
      return (type.getKind() == TypeKind.VOID ? "void" : in.names.erased(type)) + ".class";
    }
    String found = in.stage + ".members.arrayType(" + in.creations.arrayType(type) + ")";
    return "((java.lang.Class<" + in.names.erased(type) + ">) " + found + ")";
  }
}
