package dev.halfspace.generated;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a class declares, in the order of its source. Its generated class fills this in. */
public final class Declarations {
  record Variable(String field, double min, double max, int line) {}

  record Block(String field, int line) {}

  /** A constraint or an objective, named by its signature. */
  record Part(String method, boolean objective, boolean maximize, int line) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final List<Part> parts = new ArrayList<>();
  final List<String> hooks = new ArrayList<>();
  @Nullable String libraryHook;
  String file = "";
  String[] lines = {};

  Declarations() {}

  /** Names the source file, and maps generated lines to its lines as {@code 12:7,15:8}. */
  public void source(String fileName, String... lineTable) {
    file = fileName;
    lines = lineTable.clone();
  }

  /** Declares a {@code @Var} field. */
  public void variable(String field, double min, double max, int line) {
    variables.add(new Variable(field, min, max, line));
  }

  /** Declares a {@code @Block} field. */
  public void block(String field, int line) {
    blocks.add(new Block(field, line));
  }

  /** Declares a method that reads variables, and that code of a supertype may call. */
  public void hook(String method) {
    hooks.add(method);
  }

  /** Declares a method that reads variables, and that the JDK may call. */
  public void libraryHook(String method) {
    libraryHook = method;
  }

  /** Declares a {@code @Constraint} method. */
  public void constraint(String method, int line) {
    parts.add(new Part(method, false, false, line));
  }

  /** Declares a {@code @Minimize} or {@code @Maximize} method. */
  public void objective(String method, boolean maximize, int line) {
    parts.add(new Part(method, true, maximize, line));
  }
}
