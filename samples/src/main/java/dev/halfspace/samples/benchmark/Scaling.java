package dev.halfspace.samples.benchmark;

import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Program;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Prints what it costs to take each model from its object to its first Hessian, at two sizes. Given
 * a folder, it also writes the models there as {@code .nl} files, for other tools to time.
 */
public final class Scaling {
  private static final int VARIABLES = 100_000;
  private static final int REPEATS = 3;

  private record Cost(double milliseconds, double megabytes) {}

  private Scaling() {}

  public static void main(String[] arguments) {
    for (LargeModel model : LargeModel.values()) {
      if (arguments.length > 0) {
        String name = model.name().toLowerCase(Locale.ROOT) + ".nl";
        ModelFiles.write(model.program(VARIABLES), Path.of(arguments[0], name));
      }
      // The small size comes last, or the JVM's warm-up would flatter the ratio. It is built ten
      // times in a row, as the least of short samples would pick the machine's quiet moments.
      Cost large = measure(model, 10 * VARIABLES, 1);
      Cost small = measure(model, VARIABLES, 10);
      System.out.printf(
          Locale.ROOT,
          "%-10s  %5.0f ms, %4.0f MB; ten times the size: %.1f times the time, %.1f the memory%n",
          model,
          small.milliseconds(),
          small.megabytes(),
          large.milliseconds() / small.milliseconds(),
          large.megabytes() / small.megabytes());
    }
  }

  /** Returns the least processor time of the thread for a build, and the memory that one keeps. */
  private static Cost measure(LargeModel model, int variables, int builds) {
    long least = Long.MAX_VALUE;
    long kept = 0;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long before = usedMemory();
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int build = 1; build < builds; build++) {
        new Round(model.program(variables)).run();
      }
      Program program = model.program(variables);
      Round round = new Round(program);
      round.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
      try {
        kept = usedMemory() - before;
      } finally {
        Reference.reachabilityFence(program);
        Reference.reachabilityFence(round);
      }
    }
    return new Cost(least / 1e6 / builds, kept / 1e6);
  }

  private static long usedMemory() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
