package dev.halfspace.processor.check;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.dsl.Convex;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;

/** Interprets calls: it enters the methods and lambdas whose source it has. */
final class Calls {
  /** Past this many terms no call is entered, as a tree of helpers can grow exponentially. */
  private static final int MOST_TERMS = 300_000;

  /** A call with its arguments evaluated. Each has a place, which is the call's if it has none. */
  record Call(
      ExecutableElement method,
      TreePath where,
      Sort sort,
      List<Value> arguments,
      List<TreePath> places) {
    String name() {
      return method.getSimpleName().toString();
    }
  }

  /** What a {@code @Convex} helper returned at one call. */
  record Claim(ExecutableElement method, Term result) {}

  private final Interpreter in;
  private final Intrinsics intrinsics;
  private final Streams streams;
  private final Containers containers;
  private final UnseenCalls unseen;
  private final Set<Tree> active = new HashSet<>();
  private final List<Claim> claims = new ArrayList<>();

  Calls(Interpreter in) {
    this.in = in;
    intrinsics = new Intrinsics(in);
    streams = new Streams(in);
    containers = new Containers(in);
    unseen = new UnseenCalls(in);
  }

  List<Claim> claims() {
    return claims;
  }

  Value invocation(TreePath path, MethodInvocationTree tree, Frame frame) {
    TreePath callee = new TreePath(path, tree.getMethodSelect());
    Value receiver = frame.self;
    boolean virtual = true;
    if (tree.getMethodSelect() instanceof MemberSelectTree select) {
      TreePath qualifier = new TreePath(callee, select.getExpression());
      receiver = in.expressions.evaluate(qualifier, frame);
      virtual = !Syntax.isSuper(select.getExpression());
      if (receiver instanceof Term && !(in.trees.getTypeMirror(qualifier) instanceof ArrayType)) {
        receiver = in.sortOf(qualifier) == Sort.OBJECT ? receiver(qualifier, receiver) : receiver;
      }
    }
    if (!(in.trees.getElement(callee) instanceof ExecutableElement method)) {
      return in.dataLike(path);
    }
    return dispatch(call(method, path, tree.getArguments(), frame), receiver, virtual);
  }

  Value creation(TreePath path, NewClassTree tree, Frame frame) {
    if (!(in.trees.getElement(path) instanceof ExecutableElement constructor)) {
      return in.dataLike(path);
    }
    if (tree.getClassBody() != null) {
      in.noteGap();
    }
    Call call = call(constructor, path, tree.getArguments(), frame);
    Value made = containers.apply(call, in.dataLike(path));
    made = made == null ? in.records.create(call) : made;
    return made == null ? unseen.call(call, in.dataLike(path)) : made;
  }

  /** Returns the object before a dot, which no variable may choose. */
  Term receiver(TreePath path, Value value) {
    return !value.varies() || Records.isRecord(value)
        ? in.asTerm(value, path)
        : in.reject(
            Tag.VARIABLE_AS_DATA,
            path,
            "An object is data, but " + in.dependence(path, value) + ".",
            "Choose between the numbers, not the objects: 'big ? a.cost() : b.cost()'.");
  }

  /** Applies a lambda or a method reference; any other function is data, and takes only data. */
  Value apply(Value function, List<Value> arguments, Sort sort, TreePath where) {
    if (!(function instanceof Value.Closure closure)) {
      for (Value argument : arguments) {
        if (argument.varies()) {
          return unseen.reject(where, "a function that is data", argument);
        }
      }
      in.noteGap();
      return in.log.data(sort, where);
    }
    TreePath code = closure.code();
    if (code.getLeaf() instanceof LambdaExpressionTree lambda) {
      Frame frame = new Frame(closure.self(), lambda, closure.locals());
      for (int k = 0; k < lambda.getParameters().size(); k++) {
        TreePath place = new TreePath(code, lambda.getParameters().get(k));
        Element parameter = Objects.requireNonNull(in.trees.getElement(place));
        Value given = k < arguments.size() ? arguments.get(k) : null;
        boolean untyped = given instanceof Term term && term.sort() == Sort.OBJECT;
        Sort wanted = Sort.of(parameter.asType());
        if (given == null || (untyped && wanted != Sort.OBJECT)) {
          given =
              in.log.data(wanted, place, given instanceof Term term ? term.declaration() : null);
        }
        frame.locals.put(parameter, in.storage.declared(parameter, given, place));
      }
      return enter(new TreePath(code, lambda.getBody()), frame, sort, arguments);
    }
    return applyReference(closure, arguments, sort);
  }

  private Value applyReference(Value.Closure closure, List<Value> given, Sort sort) {
    TreePath code = closure.code();
    Tree qualifier = ((MemberReferenceTree) code.getLeaf()).getQualifierExpression();
    if (!(in.trees.getElement(code) instanceof ExecutableElement method)) {
      return in.log.data(sort, code);
    }
    boolean unbound =
        method.getKind() == ElementKind.METHOD
            && !method.getModifiers().contains(Modifier.STATIC)
            && given.size() > method.getParameters().size();
    List<Value> arguments = unbound ? given.subList(1, given.size()) : given;
    Sort returned = Sort.of(method.getReturnType());
    Call call =
        new Call(
            method,
            code,
            returned == Sort.OBJECT ? sort : returned,
            arguments,
            Collections.nCopies(arguments.size(), code));
    return dispatch(call, unbound ? given.get(0) : closure.self(), !Syntax.isSuper(qualifier));
  }

  /** Interprets a method from outside. A parameter past the arguments is data. */
  Value method(ExecutableElement method, TreePath where, Term self, List<Value> arguments) {
    Sort sort = Sort.of(method.getReturnType());
    Call call =
        new Call(method, where, sort, arguments, Collections.nCopies(arguments.size(), where));
    TreePath body = in.members.body(method);
    return body == null ? unseen.call(call, self) : inline(call, body, self);
  }

  private Call call(
      ExecutableElement method, TreePath path, List<? extends ExpressionTree> trees, Frame frame) {
    List<Value> arguments = new ArrayList<>();
    List<TreePath> places = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      places.add(new TreePath(path, tree));
      arguments.add(in.evaluate(path, tree, frame));
    }
    return new Call(method, path, in.sortOf(path), arguments, places);
  }

  private Value dispatch(Call call, Value receiver, boolean virtual) {
    Value known = intrinsics.apply(call);
    known = known == null ? streams.apply(call, receiver) : known;
    known = known == null ? containers.apply(call, receiver) : known;
    if (known != null) {
      return known;
    }
    if (receiver instanceof Value.Closure
        && call.method.getModifiers().contains(Modifier.ABSTRACT)) {
      return apply(receiver, call.arguments, call.sort, call.where);
    }
    if (receiver instanceof Value.Closure) {
      // A function that andThen or the like makes of it would run as plain Java.
      Value leaked = in.storedFunctions.firstVariableIn(receiver, call.where);
      if (leaked.varies()) {
        return unseen.reject(
            call.where, Members.owner(call.method).getSimpleName() + "." + call.name(), leaked);
      }
    }
    if (receiver instanceof Term boxed
        && boxed.sort() == call.sort
        && call.name().endsWith("Value")
        && call.sort != Sort.OBJECT) {
      return boxed;
    }
    if (call.name().equals("clone") && receiver.varies()) {
      return in.storage.copy(receiver, call.where);
    }
    Term self = in.asTerm(receiver, call.where);
    List<ExecutableElement> targets =
        !virtual
            ? List.of(call.method)
            : self.declaration() instanceof TypeElement type
                ? List.of(in.members.implementation(type, call.method))
                : in.members.implementations(call.method);
    List<Value> results = new ArrayList<>();
    for (ExecutableElement target : targets) {
      TreePath body = in.members.body(target);
      Call bound = new Call(target, call.where, call.sort, call.arguments, call.places);
      boolean isAccessor =
          Records.isRecord(self) && Members.componentField(target).getKind().isField();
      results.add(
          body != null
              ? inline(bound, body, self)
              : isAccessor
                  ? in.records.component(self, target, call.sort, call.where)
                  : unseen.call(bound, self));
    }
    return results.size() == 1 ? results.get(0) : in.storage.oneOf(results, call.sort, call.where);
  }

  private Value inline(Call call, TreePath body, Term self) {
    Frame frame = new Frame(self, body.getLeaf(), Map.of());
    frame.method = call.method;
    TreePath header = body.getParentPath();
    List<Value> arguments = bind(call);
    for (int k = 0; k < call.method.getParameters().size(); k++) {
      Element parameter = call.method.getParameters().get(k);
      Sort sort = Sort.of(parameter.asType());
      TreePath place = new TreePath(header, ((MethodTree) header.getLeaf()).getParameters().get(k));
      frame.locals.put(
          parameter, k < arguments.size() ? arguments.get(k) : in.log.data(sort, place, parameter));
    }
    Value result = enter(body, frame, call.sort, arguments);
    if (call.method.getAnnotation(Convex.class) != null && result instanceof Term term) {
      claims.add(new Claim(call.method, term));
    }
    return result;
  }

  /** Returns one value for each parameter, with its unit. */
  List<Value> bind(Call call) {
    List<? extends VariableElement> parameters = call.method.getParameters();
    List<Value> values = new ArrayList<>();
    for (int k = 0; k < call.arguments.size() && !parameters.isEmpty(); k++) {
      Element parameter = parameters.get(Math.min(k, parameters.size() - 1));
      values.add(in.storage.declared(parameter, call.arguments.get(k), call.places.get(k)));
    }
    int last = parameters.size() - 1;
    if (call.method.isVarArgs() && values.size() >= last && !passesArray(call, last)) {
      List<Value> rest = values.subList(last, values.size());
      LocalArray packed = LocalArray.of(rest);
      rest.clear();
      values.add(packed);
    }
    return values;
  }

  /** Returns whether the variable arguments from {@code first} on come as one array. */
  boolean passesArray(Call call, int first) {
    if (call.arguments.size() != first + 1) {
      return false;
    }
    TreePath place = call.places.get(first);
    return place.equals(call.where)
        ? !(call.arguments.get(first) instanceof Term term) || term.sort() == Sort.OBJECT
        : in.trees.getTypeMirror(place) instanceof ArrayType;
  }

  private Value enter(TreePath body, Frame frame, Sort sort, List<Value> arguments) {
    if (in.log.all().size() > MOST_TERMS || !active.add(frame.body)) {
      in.noteGap();
      List<Term> parts = arguments.stream().map(value -> in.asTerm(value, body)).toList();
      return in.log.opaque(Form.UNSEEN, sort, body, parts, frame.method, Double.NaN);
    }
    Value result;
    if (body.getLeaf() instanceof ExpressionTree) {
      result = in.expressions.evaluate(body, frame);
    } else {
      in.statements.run(body.getParentPath(), body.getLeaf(), frame);
      result = in.branches.land(body, frame.body, false, frame);
    }
    active.remove(frame.body);
    return result == null ? in.log.data(sort, body) : result;
  }
}
