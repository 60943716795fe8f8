package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Calls.Call;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Interprets the records that are made from expressions of variables. */
final class Records {
  private final Interpreter in;

  Records(Interpreter in) {
    this.in = in;
  }

  /** Returns the record that a constructor makes, or null if it holds no variable or cannot. */
  @Nullable Term create(Call call) {
    ExecutableElement constructor = call.method();
    if (call.arguments().stream().noneMatch(Value::varies)
        || constructor.isVarArgs()
        || !Syntax.isImplicitRecordConstructor(constructor, in.trees)
        || !in.trees
            .getPath(constructor)
            .getCompilationUnit()
            .equals(call.where().getCompilationUnit())) {
      return null;
    }
    List<Value> values = in.calls.bind(call);
    Map<String, Value> components = new LinkedHashMap<>();
    for (int k = 0; k < values.size(); k++) {
      Element parameter = constructor.getParameters().get(k);
      boolean isNumeric = Primitives.element(parameter.asType()).getKind().isPrimitive();
      if (values.get(k).varies() && !isNumeric && !isRecord(values.get(k))) {
        return null;
      }
      components.put(parameter.getSimpleName().toString(), values.get(k));
    }
    return in.log.record(
        call.where(),
        values.stream().map(value -> in.asTerm(value, call.where())).toList(),
        components);
  }

  /** Returns whether a value is such a record, or one that data picks among several. */
  static boolean isRecord(Value value) {
    if (!(value instanceof Term term) || term.sort() != Sort.OBJECT) {
      return false;
    }
    return switch (term.form()) {
      case RECORD -> true;
      case CHOICE -> !term.part(0).varies() && term.parts().stream().anyMatch(Records::isRecord);
      case CARRIED, ONE_OF, DECLARED -> term.varyingParts().stream().anyMatch(Records::isRecord);
      default -> false;
    };
  }

  /** Reads a component, given as its field or its accessor. */
  Value component(Term record, Element member, Sort sort, TreePath where) {
    return component(record, Members.componentField(member), sort, where, new HashMap<>());
  }

  private Value component(
      Term record, Element field, Sort sort, TreePath where, Map<Term, Value> known) {
    if (!isRecord(record)) {
      return in.log.data(sort, where, field);
    }
    if (record.form() == Form.RECORD) {
      return record
          .components()
          .getOrDefault(field.getSimpleName().toString(), in.log.data(sort, where, field));
    }
    Value value = known.get(record);
    if (value == null) {
      List<Value> options = new ArrayList<>();
      for (Term option : record.parts()) {
        if (option.sort() == Sort.OBJECT) {
          options.add(component(option, field, sort, where, known));
        }
      }
      value = in.storage.oneOf(options, sort, where);
      known.put(record, value);
    }
    return value;
  }
}
