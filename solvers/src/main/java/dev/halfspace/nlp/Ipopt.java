package dev.halfspace.nlp;

import com.sun.jna.Pointer;
import dev.halfspace.kernel.Budget;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The engine that hands reduced programs to the installed Ipopt. Ipopt gives no duals of a
 * feasibility problem and refuses more equalities than variables, so those go to the built-in one.
 */
final class Ipopt implements Attempt.Engine {
  private static final int SOLVED = 0;
  private static final int ACCEPTABLE = 1;
  private static final int INFEASIBLE = 2;
  private static final int DIVERGING = 4;
  private static final int STOPPED = 5;
  private static final int OUT_OF_ITERATIONS = -1;
  private static final int TOO_FEW_DEGREES_OF_FREEDOM = -10;

  /** Ipopt's usual linear solver has global state: two threads in it crash the process. */
  private static final ReentrantLock LOCK = new ReentrantLock();

  private static @Nullable Ipopt installed;

  private final IpoptApi api;

  private Ipopt(IpoptApi api) {
    this.api = api;
  }

  /** Returns the engine, or throws a {@code ModelException} that says how to install it. */
  static synchronized Attempt.Engine installed() {
    if (installed == null) {
      String named = System.getProperty(IpoptApi.PROPERTY, System.getenv(IpoptApi.VARIABLE));
      installed = new Ipopt(IpoptApi.load(named == null || named.isEmpty() ? null : named));
    }
    return installed;
  }

  @Override
  public Outcome solve(Attempt attempt) {
    ReducedNlp nlp = attempt.nlp();
    if (nlp.elastic != Elastic.NONE) {
      return Phases.ENGINE.solve(attempt);
    }
    double[] scales = nlp.scale.clone();
    // Ipopt scales for itself, and must test its tolerances in the program's own units.
    Arrays.fill(nlp.scale, 1);
    double[] x = attempt.start().clone();
    double[] duals = new double[nlp.rows + 1];
    IpoptCalls calls = new IpoptCalls(attempt);
    int code = run(attempt, calls, x, duals);
    calls.rethrow();
    for (int j = 0; j < x.length; j++) {
      x[j] =
          Double.isFinite(x[j])
              ? Math.max(nlp.lower[j], Math.min(nlp.upper[j], x[j]))
              : attempt.start()[j];
    }
    if (code == INFEASIBLE || code == TOO_FEW_DEGREES_OF_FREEDOM) {
      System.arraycopy(scales, 0, nlp.scale, 0, scales.length);
      Outcome own = Phases.ENGINE.solve(attempt);
      return new Outcome(
          own.status(),
          own.x(),
          own.rowDuals(),
          own.feasibility(),
          own.iterations() + calls.iterations);
    }
    NlpStatus status =
        switch (code) {
          case SOLVED, ACCEPTABLE -> NlpStatus.OPTIMAL;
          case DIVERGING -> NlpStatus.UNBOUNDED;
          case STOPPED, OUT_OF_ITERATIONS -> NlpStatus.LIMIT;
          default -> NlpStatus.FAILED;
        };
    return new Outcome(status, x, duals, false, calls.iterations);
  }

  private int run(Attempt attempt, IpoptCalls calls, double[] x, double[] duals) {
    ReducedNlp nlp = attempt.nlp();
    double[] rowLower = new double[nlp.rows];
    double[] rowUpper = new double[nlp.rows];
    Arrays.setAll(rowLower, nlp::rowLower);
    Arrays.setAll(rowUpper, nlp::rowUpper);
    if (!acquire(attempt.budget())) {
      return STOPPED;
    }
    try {
      Pointer problem =
          api.createIpoptProblem(
              nlp.columns,
              nlp.lower,
              nlp.upper,
              nlp.rows,
              rowLower,
              rowUpper,
              nlp.start[nlp.rows],
              nlp.hessianRows.length,
              0,
              calls.objective,
              calls.rows,
              calls.gradient,
              calls.jacobian,
              calls.hessian);
      if (problem == null) {
        return TOO_FEW_DEGREES_OF_FREEDOM;
      }
      try {
        configure(problem, attempt);
        api.setIntermediateCallback(problem, calls.iteration);
        return api.ipoptSolve(problem, x, null, new double[1], duals, null, null, null);
      } finally {
        api.freeIpoptProblem(problem);
        Reference.reachabilityFence(calls);
      }
    } finally {
      LOCK.unlock();
    }
  }

  private static boolean acquire(Budget budget) {
    try {
      while (!LOCK.tryLock(20, TimeUnit.MILLISECONDS)) {
        if (budget.expired()) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void configure(Pointer problem, Attempt attempt) {
    api.addIpoptStrOption(problem, "sb", "yes");
    api.addIpoptIntOption(problem, "print_level", 0);
    api.addIpoptIntOption(problem, "max_iter", Math.max(0, attempt.iterationLimit()));
    api.addIpoptNumOption(problem, "constr_viol_tol", 0.1 * attempt.tolerance());
    api.addIpoptNumOption(problem, "acceptable_constr_viol_tol", attempt.tolerance());
    // Its default would let a point break large bounds by more than the tolerance.
    api.addIpoptNumOption(problem, "bound_relax_factor", attempt.manner().adaptive ? 1e-10 : 0);
    api.addIpoptStrOption(
        problem, "mu_strategy", attempt.manner().adaptive ? "adaptive" : "monotone");
  }
}
