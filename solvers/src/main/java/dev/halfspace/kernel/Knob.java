package dev.halfspace.kernel;

/** Tuning switches, while the defaults are being measured. */
public final class Knob {
  private Knob() {}

  public static double of(String name, double value) {
    String text = System.getProperty(name);
    return text == null ? value : Double.parseDouble(text);
  }
}
