package dev.halfspace.engine;

/** Makes engines. A native library is loaded when the first engine needs it. */
public final class Engines {
  private Engines() {}

  /**
   * Returns an empty SCIP model. Beside SCIP's parameters it takes {@code emphasis/heuristics},
   * {@code emphasis/presolving} and {@code emphasis/separating}, each "default", "aggressive",
   * "fast" or "off".
   */
  public static Mip scip(double feasTol, int seed) {
    return new ScipMip(feasTol, seed);
  }

  /** Returns an empty HiGHS model, which takes linear rows only. */
  public static Mip highs(double feasTol, int seed) {
    return new HighsMip(feasTol, seed);
  }

  /** Returns an empty linear program, solved by HiGHS's simplex method. */
  public static Lp lp() {
    return new HighsLp();
  }

  /**
   * Starts to load SCIP on a thread of its own. Only for a program that owns the JVM, as it also
   * spares JNA the subprocess that lists the system's library folders.
   */
  public static void preload() {
    NativeLibraries.assumeUsualFolders();
    Thread loader =
        new Thread("halfspace-preload") {
          @Override
          public void run() {
            try {
              ScipApi.load();

            } catch (RuntimeException | LinkageError reportedOnFirstUse) {
              // The thread that needs the engine tries again, and has someone to tell.
            }
          }
        };
    loader.setDaemon(true);
    loader.start();
  }
}
