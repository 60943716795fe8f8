package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Calls.Call;
import dev.halfspace.processor.source.StreamMethod;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** Interprets calls of code that is not followed, which may be given data but no variable. */
final class UnseenCalls {
  private static final Set<String> LOOKUPS =
      Set.of("get", "getOrDefault", "getFirst", "getLast", "getValue", "values", "entrySet");

  private static final String USUAL_FIX =
      "Use a loop or Algebra's sum, a method of the model, a static @Formula method, or an Oracle.";

  private final Interpreter in;

  UnseenCalls(Interpreter in) {
    this.in = in;
  }

  Value call(Call call, Term receiver) {
    List<Value> arguments = in.calls.bind(call);
    if (Members.isTranslatedElsewhere(call.method(), receiver.declaration())) {
      in.noteGap();
      List<Term> parts = arguments.stream().map(value -> in.asTerm(value, call.where())).toList();
      return in.log.opaque(
          Form.UNSEEN, call.sort(), call.where(), parts, call.method(), Double.NaN);
    }
    Element owner = Members.owner(call.method());
    String callee =
        call.method().getKind() == ElementKind.CONSTRUCTOR
            ? "the constructor of " + owner.getSimpleName()
            : owner.getSimpleName() + "." + call.name();
    if (call.name().equals("get")
        && Syntax.isLibrary(owner)
        && call.arguments().size() == 1
        && call.arguments().get(0).varies()) {
      return in.expressions.rejectIndex(call.places().get(0), call.arguments().get(0));
    }
    if (receiver.varies()) {
      return reject(call.where(), callee, receiver);
    }
    for (int k = 0; k < call.arguments().size(); k++) {
      Value argument = call.arguments().get(k);
      Value leaked =
          argument instanceof Value.Closure
              ? in.storedFunctions.firstVariableIn(argument, call.where())
              : argument;
      if (leaked.varies()
          && call.name().startsWith("range")
          && StreamMethod.isStream(owner.asType())) {
        in.loops.rejectBound(call.places().get(k), leaked);
        return in.dataLike(call.where());
      } else if (leaked.varies()) {
        return reject(call.where(), callee, leaked, fixFor(call.method()));
      } else if (takesModel(call, k)) {
        return in.reject(
            Tag.OPAQUE_CALL,
            call.where(),
            "%s hands a model with its variables to %s, whose code the model cannot see."
                .formatted(in.reporter.quote(call.where()), callee),
            "Pass the data that it needs, or make it a method of the model.");
      } else if (argument instanceof LocalArray array) {
        in.storage.overwrite(array, call.where());
      }
    }
    if (call.method().getModifiers().contains(Modifier.ABSTRACT)) {
      in.storedFunctions.check(owner, call.where());
      if (in.members.isImplementedByModel(owner)) {
        in.noteGap();
      }
    }
    boolean lookup = LOOKUPS.contains(call.name()) && Syntax.isLibrary(owner);
    if (!lookup && owner.getKind() != ElementKind.RECORD) {
      return in.log.data(call.sort(), call.where(), call.method());
    }
    List<Object> identity = new ArrayList<>(List.of(receiver.symbol(), call.method()));
    call.arguments().forEach(argument -> identity.add(in.asTerm(argument, call.where()).symbol()));
    Element declaration = lookup ? receiver.declaration() : call.method();
    return in.log.leaf(Form.DATA, call.sort(), call.where(), declaration, Double.NaN, identity);
  }

  private static boolean takesModel(Call call, int k) {
    List<? extends VariableElement> parameters = call.method().getParameters();
    return call.method().getKind() == ElementKind.METHOD
        && k < parameters.size()
        && parameters.get(k).asType() instanceof DeclaredType type
        && Members.isModel(type.asElement());
  }

  private static String fixFor(ExecutableElement method) {
    Element owner = Members.owner(method);
    if (method.getKind() == ElementKind.CONSTRUCTOR && !Syntax.isLibrary(owner)) {
      return "To hold expressions, use an array, or a record of this file without a constructor of its own.";
    }
    boolean stored =
        method.getModifiers().contains(Modifier.ABSTRACT)
            && owner.getAnnotation(FunctionalInterface.class) != null;
    return stored && Syntax.isLibrary(owner)
        ? "Make the stored function a method of the model, or of a class in this file, or wrap it in an Oracle."
        : USUAL_FIX;
  }

  Term reject(TreePath where, String callee, Value argument) {
    return reject(where, callee, argument, USUAL_FIX);
  }

  private Term reject(TreePath where, String callee, Value argument, String fix) {
    return in.reject(
        Tag.OPAQUE_CALL,
        where,
        "%s hands the variable %s to %s, whose code the model cannot see."
            .formatted(in.reporter.quote(where), argument.variable(), callee),
        fix);
  }
}
