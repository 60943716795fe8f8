package dev.halfspace.nlp;

/** Settings under measurement. */
public final class Tune {
  private Tune() {}

  static double d(String name, double value) {
    String text = System.getProperty(name);
    return text == null ? value : Double.parseDouble(text);
  }

  static final boolean LOG = d("log", 0) > 0;
  static double RESET = d("reset", 0.5);
  static double DC = d("dc", 1e-11);
  static double THMAX = d("thmax", 1e4);
  static double AY = d("ay", 0);
  static double PUSH = d("push", 1e-2);
  static double SPUSH = d("spush", 1);
  static double MU0 = d("mu0", 100);
  static double Z0 = d("z0", 1);
  static double WPUSH = d("wpush", 1e-2);
  static double WMU = d("wmu", 1e-2);
  static double FREE = d("free", 1);
  static double CORR = d("corr", 1);
  static double GUARD = d("guard", 0);
  static double SIGMIN = d("sigmin", 1e-4);
  static double PROX = d("prox", 1e-2);
  static double STALL = d("stall", 5);
  static double SHORT = d("short", 0.05);
  static double LSQ = d("lsq", 0);
  static double TAU = d("tau", 0.99);
}
