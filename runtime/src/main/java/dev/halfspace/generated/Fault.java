package dev.halfspace.generated;

/**
 * What is wrong with a model under construction; its stack trace leads to the user's line. It is an
 * error so that a {@code catch (Exception e)} in the model cannot turn it into a wrong constant.
 */
final class Fault extends Error {
  private static final long serialVersionUID = 1;

  Fault(String message) {
    super(message);
  }

  static Fault variableAsData() {
    return new Fault(
        "a value that depends on a variable is used where only data can stand: as an index, as a"
            + " loop bound, in a cast, in a field, or in a call of code that cannot be seen.");
  }

  static Fault notFinite(double value) {
    return new Fault("data that is " + value + " meets a variable. Check the data used here.");
  }
}
