package dev.halfspace.engine;

import com.sun.jna.Callback;
import org.jspecify.annotations.Nullable;

/** The functions of HiGHS 1.12's C interface that are used. */
final class HighsApi {
  static final int ERROR = -1;

  private static boolean bound;

  private HighsApi() {}

  static synchronized void load() {
    if (!bound) {
      Silencer.silenceHighs(
          NativeLibraries.bind(HighsApi.class, "libhighs.so.1", "libhighs.1.dylib", "highs.dll"));
      bound = true;
    }
  }

  interface Listener extends Callback {
    void invoke(int type, long message, long out, long in, long data);
  }

  static native long Highs_create();

  static native void Highs_destroy(long highs);

  static native int Highs_setStringOptionValue(long highs, String name, String value);

  static native int Highs_setDoubleOptionValue(long highs, String name, double value);

  static native int Highs_passMip(
      long highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] weights,
      int[] integrality);

  static native int Highs_addVars(long highs, int count, double[] lower, double[] upper);

  static native int Highs_addRows(
      long highs,
      int count,
      double[] lower,
      double[] upper,
      int nonzeros,
      int[] start,
      int[] index,
      double[] weights);

  static native int Highs_changeColBounds(long highs, int column, double lower, double upper);

  static native int Highs_changeColsCostBySet(long highs, int count, int[] columns, double[] costs);

  static native int Highs_changeObjectiveOffset(long highs, double offset);

  static native int Highs_setSolution(
      long highs, double[] x, long activities, long reducedCosts, long duals);

  static native int Highs_setCallback(long highs, Listener listener, long data);

  static native int Highs_startCallback(long highs, int type);

  static native int Highs_zeroAllClocks(long highs);

  static native int Highs_clearSolver(long highs);

  static native int Highs_clearModel(long highs);

  static native int Highs_run(long highs);

  static native int Highs_getModelStatus(long highs);

  static native int Highs_getNumCol(long highs);

  static native int Highs_getNumRow(long highs);

  static native double Highs_getObjectiveValue(long highs);

  static native int Highs_getSolution(
      long highs,
      double @Nullable [] x,
      double @Nullable [] reducedCosts,
      long activities,
      double @Nullable [] duals);

  static native int Highs_getIntInfoValue(long highs, String name, int[] value);

  static native int Highs_getInt64InfoValue(long highs, String name, long[] value);

  static native int Highs_getDoubleInfoValue(long highs, String name, double[] value);
}
