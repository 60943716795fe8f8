package dev.halfspace.engine;

import static dev.halfspace.engine.HighsApi.*;

import com.sun.jna.Pointer;
import dev.halfspace.kernel.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One instance of HiGHS: quiet, on the calling thread, and stopped by a budget. */
final class Highs implements AutoCloseable {
  private static final int SIMPLEX_INTERRUPT = 1;
  private static final int IPM_INTERRUPT = 2;
  private static final int MIP_SOLUTION = 3;
  private static final int MIP_INTERRUPT = 6;

  /** Offsets in {@code HighsCallbackDataOut}. */
  private static final int SOLUTION_ADDRESS = 88;

  private static final int SOLUTION_SIZE = 96;

  private static final ThreadLocal<Highs> running = new ThreadLocal<>();
  private static final Listener LISTENER =
      (type, message, out, in, data) -> {
        Highs highs = running.get();
        if (highs != null) {
          highs.listen(type, out, in);
        }
      };

  private long address;
  private Budget budget = Budget.unlimited();
  private @Nullable List<double[]> found;

  Highs() {
    load();
    address = Highs_create();
    set("output_flag", false);
    set("threads", 1);
    set("large_matrix_value", StoredMip.HUGE);
    Highs_setCallback(address, LISTENER, 0);
    for (int type : new int[] {SIMPLEX_INTERRUPT, IPM_INTERRUPT, MIP_SOLUTION, MIP_INTERRUPT}) {
      Highs_startCallback(address, type);
    }
  }

  long address() {
    if (address == 0) {
      throw new IllegalStateException("The engine is closed.");
    }
    return address;
  }

  void set(String name, Object value) {
    int status =
        value instanceof Double number
            ? Highs_setDoubleOptionValue(address(), name, number)
            : Highs_setStringOptionValue(address(), name, value.toString());
    if (status == ERROR) {
      throw new IllegalArgumentException("HiGHS does not take " + name + " = " + value);
    }
  }

  /** Solves the model, and appends each point that a tree search meets to {@code points}. */
  Outcome run(Budget limit, @Nullable List<double[]> points) {
    budget = limit;
    found = points;
    Highs_zeroAllClocks(address());
    set("time_limit", limit.remaining());
    running.set(this);
    try {
      if (Highs_run(address) == ERROR) {
        return Outcome.FAILED;
      }
    } finally {
      running.remove();
      found = null;
    }
    return switch (Highs_getModelStatus(address)) {
      case 7 -> Outcome.OPTIMAL;
      case 8 -> Outcome.INFEASIBLE;
      case 9 -> Outcome.INFEASIBLE_OR_UNBOUNDED;
      case 10 -> Outcome.UNBOUNDED;
      case 11, 12, 13, 14, 16, 17 -> Outcome.LIMIT;
      default -> Outcome.FAILED;
    };
  }

  private void listen(int type, long out, long in) {
    boolean stop;
    try {
      if (type == MIP_SOLUTION && found != null) {
        Pointer data = new Pointer(out);
        found.add(data.getPointer(SOLUTION_ADDRESS).getDoubleArray(0, data.getInt(SOLUTION_SIZE)));
      }
      stop = type != MIP_SOLUTION && budget.expired();
    } catch (RuntimeException | Error e) {
      stop = type != MIP_SOLUTION; // The caller meets the same trouble when it next asks.
    }
    // HiGHS keeps the flag from one call to the next.
    new Pointer(in).setInt(0, stop ? 1 : 0);
  }

  double[] point() {
    double[] x = new double[Highs_getNumCol(address())];
    Highs_getSolution(address, x, null, 0, null);
    return x;
  }

  @Override
  public void close() {
    if (address != 0) {
      Highs_destroy(address);
      address = 0;
    }
  }
}
