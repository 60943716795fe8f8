package dev.halfspace.processor.check;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The values that a term can take, which may be fewer than its Java type allows. */
enum Sort {
  BOOLEAN,
  INTEGER,
  REAL,
  OBJECT;

  static Sort of(@Nullable TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      return switch (((TypeElement) declared.asElement()).getQualifiedName().toString()) {
        case "java.lang.Boolean" -> BOOLEAN;
        case "java.lang.Integer", "java.lang.Long", "java.lang.Short", "java.lang.Byte" -> INTEGER;
        case "java.lang.Double", "java.lang.Float" -> REAL;
        default -> OBJECT;
      };
    }
    return switch (type == null ? TypeKind.NONE : type.getKind()) {
      case BOOLEAN -> BOOLEAN;
      case INT, LONG, SHORT, BYTE, CHAR -> INTEGER;
      case DOUBLE, FLOAT -> REAL;
      default -> OBJECT;
    };
  }

  /** Returns the sort of the scalars in an array of any rank, or of a scalar. */
  static Sort ofElements(TypeMirror type) {
    return type instanceof ArrayType array ? ofElements(array.getComponentType()) : of(type);
  }

  static Sort ofNumber(double value) {
    return value == Math.rint(value) ? INTEGER : REAL;
  }

  /** Returns the narrowest sort that holds all the terms. */
  static Sort covering(List<Term> terms) {
    Sort widest = BOOLEAN;
    for (Term term : terms) {
      widest = term.sort().compareTo(widest) > 0 ? term.sort() : widest;
    }
    return widest;
  }

  boolean isNumber() {
    return this == INTEGER || this == REAL;
  }
}
