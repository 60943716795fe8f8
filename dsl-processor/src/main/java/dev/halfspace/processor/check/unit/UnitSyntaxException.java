package dev.halfspace.processor.check.unit;

/** The text of a unit cannot be read. The message continues a sentence about that text. */
public final class UnitSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String fix;

  UnitSyntaxException(String problem, String fix) {
    super(problem);
    this.fix = fix;
  }

  public String fix() {
    return fix;
  }
}
