package dev.halfspace.processor.stage;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates {@code new}, for objects and for arrays. */
final class Creations {
  private final Translation in;

  Creations(Translation in) {
    this.in = in;
  }

  Code object(TreePath path) {
    NewClassTree tree = (NewClassTree) path.getLeaf();
    TypeMirror type = in.file.type(path);
    if (tree.getClassBody() != null) {
      return anonymous(path, tree);
    }
    ExecutableElement constructor = (ExecutableElement) in.file.element(path);
    Code outer =
        tree.getEnclosingExpression() == null ? null : in.code(path, tree.getEnclosingExpression());
    List<Code> arguments =
        in.arguments.translate(path, tree.getArguments(), false, !isDirect(constructor));
    return object(
        path,
        type,
        constructor,
        outer,
        in.names.isHidden(type)
            ? in.names.erased(type)
            : in.expressions.typeName(new TreePath(path, tree.getIdentifier())),
        arguments);
  }

  boolean isDirect(ExecutableElement constructor) {
    return in.members.isDirect(constructor, null)
        && (in.names.isCopied(constructor) || !TypeNames.isInner(Syntax.owner(constructor)));
  }

  Code object(
      TreePath path,
      TypeMirror type,
      ExecutableElement constructor,
      @Nullable Code outer,
      String name,
      List<Code> arguments) {
    if (in.dependence.ofCall(constructor).isLikely()) {
      throw new Untranslatable(
          path,
          "<text> reads variables in a constructor, where they would be plain numbers.",
          "Compute with them in a method.");
    }
    Code container =
        in.containers.translate(
            new Calls.Call(path, type, constructor, null, false, ""), arguments);
    if (container != null) {
      return container;
    }
    if (fillsRecord(constructor, arguments)) {
      return record(path, type, constructor, arguments);
    }
    List<Code> watched =
        arguments.stream().map(argument -> in.arguments.handed(constructor, argument)).toList();
    if (isDirect(constructor)) {
      String prefix =
          outer == null
              ? "new " + name
              : outer.text() + ".new " + Syntax.owner(constructor).getSimpleName();
      return new Code(path, type, Level.DATA, prefix + in.arguments.dataList(constructor, watched));
    }
    TypeElement created = Syntax.owner(constructor);
    List<String> packed = new ArrayList<>();
    if (TypeNames.isInner(created)) {
      packed.add(
          Objects.requireNonNull(outer == null ? in.members.implicitReceiver(path, created) : outer)
              .text());
    }
    packed.addAll(in.arguments.pack(constructor, watched, false));
    String call =
        in.stage
            + ".members.call(null, "
            + in.names.key(constructor)
            + ", "
            + Arguments.objects(packed)
            + ")";
    return in.fromObject(path, type, Level.DATA, call);
  }

  private boolean fillsRecord(ExecutableElement constructor, List<Code> arguments) {
    if (constructor.isVarArgs()
        || !in.file.classes.containsKey(Syntax.owner(constructor))
        || !Syntax.isImplicitRecordConstructor(constructor, in.file.trees)) {
      return false;
    }
    boolean fills = false;
    for (int k = 0; k < arguments.size(); k++) {
      Element parameter = constructor.getParameters().get(k);
      if (Primitives.element(parameter.asType()).getKind().isPrimitive()
          && arguments.get(k).level().isLikely()) {
        in.dependence.filled.add(Syntax.owner(constructor), parameter);
        fills = true;
      }
    }
    return fills;
  }

  private Code record(
      TreePath path, TypeMirror type, ExecutableElement constructor, List<Code> arguments) {
    List<String> packed = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      Code argument = arguments.get(k);
      TypeMirror component = constructor.getParameters().get(k).asType();
      boolean filled =
          argument.level().isLikely() && Primitives.element(component).getKind().isPrimitive();
      packed.add(filled ? in.object(argument, component) : in.data(argument));
    }
    String operands = in.members.classOf(type) + ", " + Arguments.objects(packed);
    return in.fromObject(path, type, Level.DATA, in.stage + ".records.create(" + operands + ")");
  }

  private Code anonymous(TreePath path, NewClassTree tree) {
    TreePath base = new TreePath(path, tree.getIdentifier());
    in.splicer.requireNameable(base, in.file.type(base));
    if (tree.getEnclosingExpression() != null
        || TypeNames.isInner((TypeElement) in.file.types.asElement(in.file.type(base)))) {
      throw new Untranslatable(
          base,
          "An anonymous subclass of the inner class <text> cannot be translated.",
          "Make the inner class static.");
    }
    StringJoiner text = new StringJoiner(", ", "new " + in.expressions.typeName(base) + "(", ") ");
    in.arguments
        .translate(path, tree.getArguments(), false, false)
        .forEach(argument -> text.add(in.data(argument)));
    Tree body = tree.getClassBody();
    Tree last =
        tree.getArguments().isEmpty()
            ? tree.getIdentifier()
            : tree.getArguments().get(tree.getArguments().size() - 1);
    int open = in.file.text.indexOf('{', in.file.end(last));
    return new Code(
        path,
        in.file.type(path),
        Level.DATA,
        text + in.splicer.copy(new TreePath(path, body), open, in.file.end(tree)));
  }

  Code array(TreePath path) {
    NewArrayTree tree = (NewArrayTree) path.getLeaf();
    ArrayType type = (ArrayType) in.file.type(path);
    if (tree.getInitializers() == null) {
      return sized(
          path,
          type,
          tree.getDimensions().stream().map(length -> in.data(in.code(path, length))).toList());
    }
    return filled(
        path,
        type,
        tree.getInitializers().stream().map(element -> in.code(path, element)).toList());
  }

  Code sized(TreePath path, ArrayType type, List<String> lengths) {
    if (in.names.isHidden(type)) {
      return in.fromObject(
          path,
          type,
          Level.DATA,
          in.stage
              + ".members.newArray("
              + arrayType(type)
              + ", "
              + String.join(", ", lengths)
              + ")");
    }
    String open = "[]".repeat(Primitives.rank(type) - lengths.size());
    return new Code(
        path,
        type,
        Level.DATA,
        "(new "
            + in.names.erased(Primitives.element(type))
            + "["
            + String.join("][", lengths)
            + "]"
            + open
            + ")");
  }

  Code filled(TreePath path, ArrayType type, List<Code> elements) {
    Level level = Level.of(elements).guessed();
    StringJoiner list = new StringJoiner(", ");
    if (Primitives.isVector(type) && level.isStaged()) {
      elements.forEach(element -> list.add(in.term(element)));
      String empty = sized(path, type, List.of(String.valueOf(elements.size()))).text();
      return new Code(
          path, type, level, in.stage + ".memory.initialize(" + empty + ", " + list + ")");
    }
    elements.forEach(element -> list.add(in.locals.converted(element, type.getComponentType())));
    String text = "new " + in.names.erased(type) + " {" + list + "}";
    return in.names.isHidden(type)
        ? in.fromObject(
            path,
            type,
            Level.DATA,
            in.stage + ".members.retype(" + arrayType(type) + ", " + text + ")")
        : in.value(path, type, level, text);
  }

  /** Returns the arguments by which the runtime finds a class or an array of it. */
  String arrayType(TypeMirror type) {
    return in.names.quote(in.names.binary(Primitives.element(type))) + ", " + Primitives.rank(type);
  }
}
