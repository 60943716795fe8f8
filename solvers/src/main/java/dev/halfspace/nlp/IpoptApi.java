package dev.halfspace.nlp;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.halfspace.problem.ModelException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ipopt's C interface. A flag is an int here, which serves for the bool of newer versions too. */
interface IpoptApi extends Library {
  String PROPERTY = "halfspace.ipopt";
  String VARIABLE = "HALFSPACE_IPOPT";

  /** Loads the library that the user named, or else the system's. */
  static IpoptApi load(@Nullable String named) {
    FunctionMapper capitalised =
        (library, method) ->
            Character.toUpperCase(method.getName().charAt(0)) + method.getName().substring(1);
    List<String> names = named == null ? List.of("ipopt", "ipopt-3", "libipopt-3") : List.of(named);
    for (String name : names) {
      try {
        IpoptApi api =
            Native.load(name, IpoptApi.class, Map.of(OPTION_FUNCTION_MAPPER, capitalised));
        NativeLibrary.getInstance(name).getFunction("IpoptSolve");
        return api;
      } catch (LinkageError tryTheNext) {
        // The message below says more than the loader's list of folders would.
      }
    }
    throw new ModelException(
        (named == null
                ? "No Ipopt library is installed"
                : "'" + named + "' is not an Ipopt library that loads")
            + ", and nlp=ipopt needs one. Install it (Debian: coinor-libipopt-dev; Homebrew and conda:"
            + " ipopt), set "
            + VARIABLE
            + " to its file, or use nlp=builtin.");
  }

  /** The objective's value, or its gradient. */
  interface ObjectiveCall extends Callback {
    int invoke(int n, Pointer x, int newX, Pointer out, @Nullable Pointer user);
  }

  /** The rows' values. */
  interface RowsCall extends Callback {
    int invoke(int n, Pointer x, int newX, int m, Pointer out, @Nullable Pointer user);
  }

  /** The Jacobian's pattern when {@code out} is null, else its values. */
  interface JacobianCall extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        int m,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        @Nullable Pointer user);
  }

  /** The Hessian's pattern when {@code out} is null, else its values. */
  interface HessianCall extends Callback {
    int invoke(
        int n,
        Pointer x,
        int newX,
        double objectiveWeight,
        int m,
        Pointer duals,
        int newDuals,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        @Nullable Pointer user);
  }

  /** Asks whether to go on. The arguments after these two are not needed. */
  interface IterationCall extends Callback {
    int invoke(int mode, int iteration);
  }

  @Nullable Pointer createIpoptProblem(
      int n,
      double[] lower,
      double[] upper,
      int m,
      double[] rowLower,
      double[] rowUpper,
      int jacobianEntries,
      int hessianEntries,
      int firstIndex,
      ObjectiveCall objective,
      RowsCall rows,
      ObjectiveCall gradient,
      JacobianCall jacobian,
      HessianCall hessian);

  void freeIpoptProblem(Pointer problem);

  void addIpoptStrOption(Pointer problem, String name, String value);

  void addIpoptNumOption(Pointer problem, String name, double value);

  void addIpoptIntOption(Pointer problem, String name, int value);

  void setIntermediateCallback(Pointer problem, IterationCall call);

  int ipoptSolve(
      Pointer problem,
      double[] x,
      double @Nullable [] rows,
      double[] objective,
      double[] rowDuals,
      double @Nullable [] lowerDuals,
      double @Nullable [] upperDuals,
      @Nullable Pointer user);
}
