package dev.halfspace.cli;

import java.util.List;

/** A model's source does not compile. */
final class CompileFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] diagnostics;

  CompileFailure(List<String> diagnostics) {
    super(String.join("\n", diagnostics));
    this.diagnostics = diagnostics.toArray(String[]::new);
  }

  List<String> diagnostics() {
    return List.of(diagnostics);
  }
}
