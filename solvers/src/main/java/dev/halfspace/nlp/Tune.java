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
  static double AY = 6;
  static double PUSH = 0.1;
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
  static double STALL = 8;
  static double SHORT = d("short", 0.05);
  static double LSQ = 2;
  static double WIDE = 10;
  static double OVER = 1;
  static double REFL = 0.5;
  static double SPAN = 0.25;
  static double WORSE = 10;
  static double MUMIN = 0.1;
  static double MUF = 1;
  static double CAP = 10;
  static double RELAX = 0;
  static double RLSQ = 1;
  static double KEEP = 0;
  static double JAM = 0.1;
  static double RAISES = 20;
  static double BOOST = 100;
  static double BPOW = 1;
  static double MONOB = 0;
  static double JAMK = 1;
  static double RPUSH = 0.01;
  static double FGAP = 1e-05;
  static double CMAX = 1e-06;
  static double NEAR = 1000;
  static double FARK = 0.5;
  static double RESTORED = 0.01;
  static double LIMIT = 3000;
  static double FKEEP = 0;
  static double GROW = 1e+20;
  static double RG = 1;
  static double G0 = 0.01;
  static double RMIN = 1e-8;
  static double RMAX = 10;
  static double SMIN = 1e-2;
  static double SP = 2;
  static double LIN = 1e-4;
  static double NCS = 0;
  static double NCM = 0;
  static double NCB = 1;
  static double DRIFT = 1e-3;
  static double NCC = 1;
  static double RHO = 0;
  static double RHOUP = 100;
  static double PMU = 1;
  static double PAD = 1;
  static double BIGY = 1e20;
  static double CRAWL = 10;
  static double CONT = 0;
  static double GERSH = 1;
  static double BASE = 1e-3;
  static double DECAY = 3;
  static double TAU = d("tau", 0.99);
}
