package dev.halfspace;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.problem.Disjunctions;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.Tuner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The table of options. The flags, the AMPL keywords and the reference page all follow from it.
 *
 * @param <T> the type of the option's values
 */
public final class Option<T> {
  private static final List<Option<?>> TABLE = new ArrayList<>();

  /** How to solve. */
  public static final Option<Method> METHOD = choice("method", Method.AUTO, "How to solve.");

  /** The relative gap at which a point counts as optimal. */
  public static final Option<Double> REL_GAP =
      number(
          "rel_gap", 1e-4, 0, 1, "A point is optimal once the bound is within this share of it.");

  /** The absolute gap at which a point counts as optimal. */
  public static final Option<Double> ABS_GAP =
      number(
          "abs_gap",
          1e-6,
          0,
          POSITIVE_INFINITY,
          "A point is optimal once the bound is this close.");

  /** How far a row may be violated. */
  public static final Option<Double> FEAS_TOL =
      number("feas_tol", 1e-6, 1e-9, 1e-2, "How far a row may be violated.");

  /** The seconds that a solve may take. */
  public static final Option<Double> TIME_LIMIT =
      number("time_limit", POSITIVE_INFINITY, 0, POSITIVE_INFINITY, "Seconds of wall-clock time.");

  /** The most master problems to solve. */
  public static final Option<Integer> ITERATION_LIMIT =
      count("iteration_limit", Integer.MAX_VALUE, 0, "The most master problems to solve.");

  /** How many threads to use. */
  public static final Option<Integer> THREADS =
      count("threads", 1, 1, 4096, "With more than one, different strategies race.");

  /** The seed of all random choices. */
  public static final Option<Integer> SEED =
      count("seed", 0, 0, Integer.MAX_VALUE, "The seed of all random choices.");

  /** Whether to take the model as convex without a proof. */
  public static final Option<Boolean> ASSUME_CONVEX =
      flag("assume_convex", false, "Takes your word that the model is convex.");

  /** Whether to reformulate the model first. */
  public static final Option<Boolean> PRESOLVE =
      flag("presolve", true, "False runs the named method as published, on the model as written.");

  /** How many of the best points the result keeps. */
  public static final Option<Integer> SOLUTIONS =
      count("solutions", 5, 1, "How many of the best points met on the way the result keeps.");

  /** Who solves the linear master problems. */
  public static final Option<MilpEngine> MILP =
      choice("milp", MilpEngine.AUTO, "Who solves the linear master problems.");

  /** Who solves the continuous subproblems. */
  public static final Option<NlpEngine> NLP =
      choice("nlp", NlpEngine.BUILTIN, "Who solves the continuous subproblems.");

  // Presolve.

  /** Whether presolve tightens bounds and coefficients, and removes what is fixed. */
  public static final Option<Boolean> TIGHTEN =
      flag(
          "tighten", true, "Presolve tightens bounds and coefficients, and removes what is fixed.");

  /** Whether presolve splits convex rows into terms of few variables. */
  public static final Option<Boolean> LIFT =
      flag("lift", true, "Presolve splits sums, quadratic forms and cones into small terms.");

  /** Whether terms that a binary switches off get perspective cuts. */
  public static final Option<Boolean> PERSPECTIVE =
      flag("perspective", true, "Terms that a binary switches off get perspective cuts.");

  // The convex methods.

  /** The regulariser of {@code roa} and {@code rlp-nlp}. */
  public static final Option<Regularizer> REGULARIZER =
      choice("regularizer", Regularizer.LINF, "The distance that roa and rlp-nlp minimise.");

  /** Whether the first cuts are made at the continuous relaxation, rather than the start point. */
  public static final Option<Boolean> RELAX_FIRST =
      flag(
          "relax_first",
          true,
          "False makes the first cuts at the start point, as in the papers' examples.");

  /** The share of the gap that a regularised method's next point must promise to close. */
  public static final Option<Double> LEVEL_ALPHA =
      number(
          "level_alpha",
          0.5,
          0.01,
          1,
          "The share of the gap that roa and rlp-nlp aim to close with each point.");

  /** How many improving points end a projection of {@code roa} and {@code rlp-nlp}. */
  public static final Option<Integer> PROJECTION_SOLUTIONS =
      count(
          "projection_solutions",
          10,
          1,
          "How many improving points end a projection of roa and rlp-nlp.");

  /** The stability function of {@code level-bundle}. */
  public static final Option<Stability> STABILITY =
      choice("stability", Stability.L1, "The distance that level-bundle minimises.");

  /** How the centre of {@code level-bundle} moves. */
  public static final Option<StabilityCenter> STABILITY_CENTER =
      choice(
          "stability_center", StabilityCenter.INCUMBENT, "The point that level-bundle stays near.");

  /** Where {@code level-bundle} sets its level, as a share of its certificate above the bound. */
  public static final Option<Double> LEVEL_GAMMA =
      number(
          "level_gamma",
          0.2,
          0.01,
          0.99,
          "The share of its certificate by which level-bundle aims above the bound.");

  /** How many points' cuts {@code level-bundle} keeps when it compresses its bundle. */
  public static final Option<Integer> BUNDLE_SIZE =
      count("bundle_size", 500, 1, "How many points' cuts level-bundle keeps when it compresses.");

  /** The shape of the cuts of {@code oa} and {@code psc}. */
  public static final Option<Cuts> CUTS =
      choice("cuts", Cuts.LINEAR, "The shape of the cuts of oa and psc.");

  /** How many of a master's solutions give cuts. */
  public static final Option<Integer> MASTER_POINTS =
      count(
          "master_points", 1, 1, "How many of a master's solutions give cuts, in a named method.");

  // Heuristics.

  /** Whether {@code pump} and {@code center-cut} stop before outer approximation. */
  public static final Option<Boolean> HEURISTIC =
      flag("heuristic", false, "Makes pump and center-cut stop before outer approximation.");

  /** Whether the pump goes on until its point is optimal. */
  public static final Option<Boolean> PUMP_EXACT =
      flag("pump_exact", false, "The pump takes tiny steps, without limits, until it has a proof.");

  /** The most iterations of the pump. */
  public static final Option<Integer> PUMP_ITERATIONS =
      count("pump_iterations", 20, 1, "The most iterations of the pump.");

  /** How many iterations in a row the pump may fail to improve its point. */
  public static final Option<Integer> PUMP_STALLS =
      count("pump_stalls", 5, 1, "How many iterations in a row the pump may fail to improve.");

  /** The share by which each of the pump's points must beat the last. */
  public static final Option<Double> PUMP_DECREASE =
      number(
          "pump_decrease", 0.1, 0, 1, "The share by which the pump's next point must be better.");

  // The global methods.

  /** How the outer-approximation methods tighten bounds at the root. */
  public static final Option<BoundTightening> BOUND_TIGHTENING =
      choice(
          "bound_tightening",
          BoundTightening.AUTO,
          "How oa, lp-nlp and the global methods tighten bounds at the root.");

  /** Where the outer-approximation methods put convexification cuts. */
  public static final Option<Convexification> CONVEXIFICATION =
      choice(
          "convexification",
          Convexification.AUTO,
          "Envelope cuts at the root: in the masters (reduced), or in the NLPs too (complete).");

  /** Whether the global methods exclude tried assignments by a tabu list. */
  public static final Option<Boolean> TABU =
      flag("tabu", false, "Makes goa and glp-nlp keep a tabu list in place of no-good cuts.");

  // Disjunctions.

  /** How disjunctions become rows. */
  public static final Option<Disjunctions> DISJUNCTIONS =
      choice("disjunctions", Disjunctions.AUTO, "How disjunctions become rows.");

  // Samplers.

  /** What a broken row costs in a QUBO, once it is scaled to integers; 0 for a provable weight. */
  public static final Option<Double> PENALTY =
      number("penalty", 0, 0, 1e30, "What a broken row costs in a QUBO; 0 is provably enough.");

  /** Whether an inequality gets slack bits even where products could do without. */
  public static final Option<Boolean> SLACK_BITS =
      flag(
          "slack_bits",
          false,
          "A QUBO's inequalities get slack bits even where products would do.");

  /** How many times {@code anneal} starts afresh. */
  public static final Option<Integer> READS =
      count("reads", 100, 1, "How many times anneal starts afresh.");

  /** How often one run of {@code anneal} visits each bit. */
  public static final Option<Integer> SWEEPS =
      count("sweeps", 1000, 1, "How often one run of anneal visits each bit.");

  /** Whether {@code anneal} goes on from its best samples in the model's own variables. */
  public static final Option<Boolean> POLISH =
      flag("polish", true, "Anneal goes on from its best samples in the model's own variables.");

  /** The depth of the circuit of {@code qaoa} and {@code vqe}. */
  public static final Option<Integer> LAYERS =
      count("layers", 1, 1, 1000, "The depth of the circuit of qaoa and vqe.");

  /** How many measurements one run of a circuit takes. */
  public static final Option<Integer> SHOTS =
      count("shots", 8192, 1, 1_000_000, "How many measurements one run of a circuit takes.");

  /** Who chooses a circuit's angles. */
  public static final Option<Tuner> TUNER =
      choice("tuner", Tuner.COBYLA, "Who chooses a circuit's angles.");

  /** The share of the shots, the lowest, whose mean energy tuning lowers. */
  public static final Option<Double> TAIL =
      number(
          "tail",
          0.1,
          0,
          1,
          "The share of the shots, the lowest, whose mean energy tuning lowers.");

  /** The most runs of a circuit that tuning may take. */
  public static final Option<Integer> EVALUATIONS =
      count("evaluations", 1000, 0, "The most runs of a circuit that tuning may take.");

  /** Who solves the QUBO block of {@code admm}. */
  public static final Option<Samplers> SAMPLER =
      choice("sampler", Samplers.ANNEAL, "Who solves the QUBO block of admm.");

  /** How hard {@code admm} first draws its blocks together; 0 scales it to the objective. */
  public static final Option<Double> ADMM_RHO =
      number(
          "admm_rho",
          0,
          0,
          1e12,
          "How hard admm first draws its blocks together; 0 scales it to the objective.");

  /** The weight of the third block of {@code admm}; infinite for two blocks. */
  public static final Option<Double> ADMM_BETA =
      number(
          "admm_beta",
          POSITIVE_INFINITY,
          0,
          POSITIVE_INFINITY,
          "The weight of admm's third block; none for two blocks.");

  // The table ends here.

  private final String name;
  private final T defaultValue;
  private final Domain<T> domain;
  private final String description;

  private Option(String name, T defaultValue, Domain<T> domain, String description) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.domain = domain;
    this.description = description;
  }

  private static <T> Option<T> list(String name, T value, Domain<T> domain, String description) {
    Option<T> option = new Option<>(name, value, domain, description);
    TABLE.add(option);
    return option;
  }

  private static <E extends Enum<E>> Option<E> choice(String name, E value, String description) {
    return list(name, value, new Domain.Choice<>(value.getDeclaringClass()), description);
  }

  private static Option<Double> number(
      String name, double value, double min, double max, String description) {
    return list(name, value, new Domain.Real(min, max), description);
  }

  private static Option<Integer> count(String name, int value, int min, String description) {
    return count(name, value, min, POSITIVE_INFINITY, description);
  }

  private static Option<Integer> count(
      String name, int value, int min, double max, String description) {
    return list(name, value, new Domain.Count(min, max), description);
  }

  private static Option<Boolean> flag(String name, boolean value, String description) {
    return list(name, value, new Domain.Flag(), description);
  }

  /** Returns every option, in the order of the reference page. */
  public static List<Option<?>> all() {
    return List.copyOf(TABLE);
  }

  /**
   * Returns the option of a name, in which a hyphen stands for an underscore.
   *
   * @throws IllegalArgumentException if there is none; the message suggests the nearest
   */
  public static Option<?> named(String name) {
    String wanted = name.replace('-', '_');
    List<String> names = new ArrayList<>();
    for (Option<?> option : TABLE) {
      if (option.name.equals(wanted)) {
        return option;
      }
      names.add(option.name);
    }
    throw new IllegalArgumentException(
        "There is no option '" + name + "'." + Spelling.hint(wanted, names));
  }

  /** Returns the name, such as {@code time_limit}. */
  public String name() {
    return name;
  }

  /** Returns the value that holds unless another is given. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns one sentence on what the option does. */
  public String description() {
    return description;
  }

  /** Returns the allowed values, in words. */
  public String allowed() {
    return domain.describe();
  }

  /** Returns a value as it is written in a flag; {@code none} for no limit. */
  public String format(T value) {
    return domain.format(value);
  }

  T parse(String text) {
    T value = domain.parse(text.strip());
    if (value == null || !domain.holds(value)) {
      throw refusal(text);
    }
    return value;
  }

  T checked(T value) {
    if (!domain.holds(Objects.requireNonNull(value, name))) {
      throw refusal(value.toString());
    }
    return value;
  }

  private IllegalArgumentException refusal(String text) {
    return new IllegalArgumentException(
        "The option " + name + " takes " + allowed() + ", not '" + text + "'.");
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
