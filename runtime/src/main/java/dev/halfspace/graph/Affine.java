package dev.halfspace.graph;

/** The linear part of a function: {@code constant + Σ weights[k] * x[columns[k]]}. */
public record Affine(int[] columns, double[] weights, double constant) {
  /** Returns the constant and the variables, ascending, of a body; its other terms are left out. */
  public static Affine partOf(Node body) {
    if (body.isVariable()) {
      return new Affine(new int[] {body.column()}, new double[] {1}, 0);
    }
    boolean sum = body.op() == Op.SUM;
    int[] columns = new int[sum ? body.linearSize() : 0];
    double[] weights = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = body.argument(k).column();
      weights[k] = body.weight(k);
    }
    return new Affine(columns, weights, sum || body.isConstant() ? body.value() : 0);
  }

  /** Returns what {@link #partOf} leaves out. */
  public static Node restOf(Node body) {
    if (body.op() != Op.SUM) {
      return body.isAffine() ? Nodes.ZERO : body;
    }
    Terms rest = new Terms();
    for (int k = body.linearSize(); k < body.size(); k++) {
      rest.add(body.weight(k), body.argument(k));
    }
    return rest.sum();
  }

  public int size() {
    return columns.length;
  }

  public double value(double[] x) {
    double sum = constant;
    for (int k = 0; k < columns.length; k++) {
      sum += weights[k] * x[columns[k]];
    }
    return sum;
  }

  /** Returns the function with the same slopes that is zero at {@code x}. */
  public Affine zeroAt(double[] x) {
    return new Affine(columns, weights, constant - value(x));
  }

  public Node node() {
    Terms terms = new Terms().add(constant);
    for (int k = 0; k < columns.length; k++) {
      terms.add(weights[k], columns[k]);
    }
    return terms.sum();
  }
}
