package dev.halfspace.generated;

/** The names by which generated code and the runtime find each other. */
public final class Names {
  /** Follows the binary name of a class in the name of its generated class. */
  public static final String SUFFIX = "$$Graph";

  private Names() {}

  /** Returns the name of the generated method for a signature such as {@code miss(double,int)}. */
  public static String method(String signature) {
    int open = signature.indexOf('(');
    String parameters = signature.substring(open + 1, signature.length() - 1);
    String distinction = parameters.isEmpty() ? "" : Integer.toHexString(parameters.hashCode());
    return signature.substring(0, open) + "$" + distinction;
  }
}
