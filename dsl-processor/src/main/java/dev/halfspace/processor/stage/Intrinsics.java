package dev.halfspace.processor.stage;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Synonyms;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Calls.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Translates the methods of {@code Algebra}, {@code Math} and {@code Arrays} that take variables.
 */
final class Intrinsics {
  private static final Set<String> SMOOTH =
      Set.of(
          "exp", "log", "log10", "log1p", "expm1", "sqrt", "cbrt", "pow", "hypot", "sin", "cos",
          "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "square");
  private static final Set<String> OTHER =
      Set.of("abs", "min", "max", "atan2", "toRadians", "toDegrees");
  private static final Set<String> AGGREGATES =
      Set.of("sum", "product", "forAll", "exists", "count");
  private static final String ALGEBRA = "dev.halfspace.dsl.Algebra";

  private final Translation in;

  Intrinsics(Translation in) {
    this.in = in;
  }

  private static String owner(ExecutableElement callee) {
    return Syntax.owner(callee).getQualifiedName().toString();
  }

  /** Translates a call whose last argument is a function that runs in place; else returns null. */
  @Nullable Code withFunction(TreePath path, ExecutableElement callee) {
    List<? extends Tree> trees = ((MethodInvocationTree) path.getLeaf()).getArguments();
    String name = callee.getSimpleName().toString();
    boolean fills =
        name.equals("setAll")
            && owner(callee).equals("java.util.Arrays")
            && Primitives.isVector(callee.getParameters().get(0).asType());
    if (!fills
        && !(trees.size() > 1 && AGGREGATES.contains(name) && owner(callee).equals(ALGEBRA))) {
      return null;
    }
    TypeMirror type = in.file.type(path);
    TreePath function = Syntax.withoutParentheses(new TreePath(path, trees.get(trees.size() - 1)));
    Code first = in.code(path, trees.get(0));
    if (fills) {
      Code body = in.lambdas.inline(function, null);
      Element root = in.assignments.root(first.path());
      if (root != null) {
        in.assignments.share(root, body.level().or(Level.MAYBE).guessed());
      }
      return new Code(
          path,
          type,
          Level.DATA,
          in.stage + ".flow.setAll(" + first.text() + ", " + body.text() + ")");
    }
    boolean range = callee.getParameters().get(0).asType().getKind() == TypeKind.INT;
    String over =
        !range
            ? first.text()
            : trees.size() == 2
                ? "0, " + in.data(first)
                : in.data(first) + ", " + in.data(in.code(path, trees.get(1)));
    Code body = in.lambdas.inline(function, range ? null : first);
    String text =
        in.stage
            + ".algebra."
            + (range ? "range" : "over")
            + "(\""
            + name
            + "\", "
            + over
            + ", "
            + body.text()
            + ")";
    if (!body.level().isStaged()) {
      return new Code(path, type, Level.DATA, Primitives.value(text, type.getKind()));
    }
    Code code = new Code(path, type, body.level(), text);
    return name.equals("forAll") ? code : in.logic.placed(code);
  }

  /** Returns null for a call that is not known here, or whose operands are all data. */
  @Nullable Code translate(Call call, List<Code> arguments) {
    Code receiver = call.receiver();
    String name = call.callee().getSimpleName().toString();
    if (receiver != null && receiver.level().isStaged() && name.equals("clone")) {
      return in.value(
          call.path(),
          call.type(),
          receiver.level().guessed(),
          in.stage + ".memory.copy(" + receiver.text() + ")");
    }
    if (receiver != null
        && receiver.isTerm()
        && name.equals(Primitives.name(Primitives.of(receiver.type())) + "Value")) {
      return new Code(call.path(), call.type(), receiver.level(), in.term(receiver));
    }
    if (owner(call.callee()).equals("java.util.Arrays")
        || owner(call.callee()).equals("java.lang.System")) {
      return ofArrays(call, name, arguments);
    }
    if (!Level.of(arguments).isStaged()) {
      return null;
    }
    String operator = Synonyms.operator(call.callee());
    // On data, addExact and its kin must still throw.
    if (operator != null && (!name.endsWith("Exact") || Level.of(arguments).isLikely())) {
      return in.operators.binary(
          call.path(), call.type(), arguments.get(0), operator, arguments.get(1));
    }
    Code first = arguments.get(0);
    if (Synonyms.isIdentity(call.callee()) && first.level().isLikely()) {
      return first.isTerm()
          ? new Code(call.path(), call.type(), first.level(), in.term(first))
          : in.value(
              call.path(),
              call.type(),
              first.level(),
              "java.util.Objects.requireNonNull(" + first.text() + ")");
    }
    return switch (owner(call.callee())) {
      case ALGEBRA -> ofAlgebra(call, name, arguments);
      case "java.lang.Math",
          "java.lang.StrictMath",
          "java.lang.Double",
          "java.lang.Integer",
          "java.lang.Long" ->
          ofMath(call, name, arguments);
      default -> null;
    };
  }

  private @Nullable Code ofMath(Call call, String name, List<Code> arguments) {
    boolean generalPower =
        name.equals("pow") && arguments.stream().allMatch(argument -> argument.level().isLikely());
    if (SMOOTH.contains(name) && !generalPower) {
      return Code.smooth(call.path(), call.type(), name, arguments);
    }
    if (name.equals("fma") && Level.of(arguments).isLikely()) {
      Code product = Code.smooth(call.path(), call.type(), "*", arguments.subList(0, 2));
      return Code.smooth(call.path(), call.type(), "+", List.of(product, arguments.get(2)));
    }
    if (name.equals("clamp")) {
      String raised =
          in.term(arguments.get(0)) + ".apply(\"max\", " + in.term(arguments.get(1)) + ")";
      return term(call, arguments, raised + ".apply(\"min\", " + in.term(arguments.get(2)) + ")");
    }
    if (!OTHER.contains(name) && !generalPower) {
      return null;
    }
    String second = arguments.size() > 1 ? ", " + in.term(arguments.get(1)) : "";
    String overflow =
        name.equals("abs") && call.type().getKind() == TypeKind.INT ? ".wrap(\"int\")" : "";
    return term(
        call,
        arguments,
        in.term(arguments.get(0)) + ".apply(\"" + name + "\"" + second + ")" + overflow);
  }

  private Code term(Call call, List<Code> arguments, String text) {
    return new Code(call.path(), call.type(), Level.of(arguments), text);
  }

  private @Nullable Code ofAlgebra(Call call, String name, List<Code> arguments) {
    String algebra = in.stage + ".algebra.";
    Code first = arguments.get(0);
    String text =
        switch (name) {
          case "sum", "count" -> algebra + "total(" + first.text() + ")";
          case "norm" -> algebra + "norm(" + spread(call, arguments, 0) + ")";
          case "sos1", "sos2" ->
              algebra + "orderedSet(" + name.charAt(3) + ", " + spread(call, arguments, 0) + ")";
          case "piecewise" ->
              algebra
                  + "piecewise("
                  + in.term(first)
                  + ", "
                  + in.data(arguments.get(1))
                  + ", "
                  + in.data(arguments.get(2))
                  + ")";
          case "convex", "smooth" ->
              algebra
                  + "oracle("
                  + name.equals("convex")
                  + ", "
                  + in.file.line(call.path().getLeaf())
                  + ", "
                  + first.text()
                  + ", "
                  + spread(call, arguments, 1)
                  + ")";
          case "implies" ->
              in.logic.condition(
                  "connect",
                  in.term(first) + ".not(), \"|\", " + in.term(arguments.get(1)),
                  call.path().getLeaf());
          default -> null;
        };
    if (text == null) {
      return ofMath(call, name, arguments);
    }
    Code code = term(call, arguments, text);
    return name.startsWith("sos") ? in.logic.placed(code) : code;
  }

  private String spread(Call call, List<Code> arguments, int from) {
    if (!in.arguments.isSpread(call.callee(), arguments)) {
      return in.stage + ".memory.elements(" + arguments.get(from).text() + ")";
    }
    return arguments.stream()
        .skip(from)
        .map(in::term)
        .collect(Collectors.joining(", ", "new " + in.termClass + "[] {", "}"));
  }

  private @Nullable Code ofArrays(Call call, String name, List<Code> arguments) {
    if (arguments.isEmpty() || !Primitives.isArray(arguments.get(0).type())) {
      return null;
    }
    Code array = arguments.get(0);
    Level level = Level.of(arguments).guessed();
    List<String> bounds = new ArrayList<>();
    if (name.startsWith("copyOf")
        && array.level().isStaged()
        && arguments.size() == (name.equals("copyOf") ? 2 : 3)) {
      arguments.stream().skip(1).map(in::data).forEach(bounds::add);
      String range = (bounds.size() == 1 ? "0, " : "") + String.join(", ", bounds);
      return in.value(
          call.path(),
          call.type(),
          array.level().guessed(),
          in.stage + ".memory.copy(" + array.text() + ", " + range + ")");
    }
    boolean copies = name.equals("arraycopy");
    if (!Primitives.isVector(array.type()) || !(copies || name.equals("fill"))) {
      return null;
    }
    Code target = copies ? arguments.get(2) : array;
    Element root = in.assignments.root(target.path());
    level =
        level.or(
            root == null ? Level.DATA : in.jumps.control(in.locals.of(root).depth()).guessed());
    if (!level.isStaged()) {
      return null;
    }
    if (root != null) {
      in.assignments.share(root, level);
    }
    String text;
    if (copies) {
      arguments.forEach(
          argument ->
              bounds.add(
                  Primitives.isArray(argument.type()) ? argument.text() : in.data(argument)));
      text = "arraycopy(" + String.join(", ", bounds) + ")";
    } else {
      String range =
          arguments.size() == 2
              ? "0, null"
              : in.data(arguments.get(1)) + ", (int) " + in.data(arguments.get(2));
      text =
          "fill("
              + array.text()
              + ", "
              + range
              + ", "
              + in.term(arguments.get(arguments.size() - 1))
              + ")";
    }
    return new Code(call.path(), call.type(), Level.DATA, in.stage + ".flow." + text);
  }
}
