package dev.halfspace.qubo.sampling;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.qubo.Samples;
import dev.halfspace.qubo.encoding.BitProgram;
import dev.halfspace.qubo.encoding.IntegerCode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Anneals again from the best samples, in the model's own variables. On the QUBO a step between two
 * feasible points takes many flips, each at the price of a penalty that dwarfs the objective. Here
 * it is one move, and a row's price rises only while the row is broken.
 */
public final class Polish {
  private static final int RUNS = 8;
  private static final int FEWEST_MOVES_PER_SWEEP = 32;
  private static final int PARTNER_TRIES = 4;
  private static final double PRICE_RISE = 1.15;
  private static final double PRICE_FALL = 0.85;

  /** How far a price may stray from its start, either way. */
  private static final double PRICE_RANGE = 1e12;

  /** The last temperature, as a share of the objective's least coefficient. */
  private static final double COLD = 0.05;

  private record Found(boolean[] bits, double objective) {}

  private final BitState.Layout layout;
  private final IntegerCode[] variables;
  private final IntegerCode[] variableOfBit;
  private final double hot;
  private final double cold;
  private final double[] firstPrices;

  private Polish(BitProgram program) {
    layout = new BitState.Layout(program);
    variables = program.codes().stream().filter(c -> c.range() > 0).toArray(IntegerCode[]::new);
    variableOfBit = new IntegerCode[Arrays.stream(variables).mapToInt(IntegerCode::size).sum()];
    for (IntegerCode code : variables) {
      Arrays.fill(variableOfBit, code.firstBit(), code.firstBit() + code.size(), code);
    }
    DoubleSummaryStatistics costs = sizes(program.rows().size());
    hot = costs.getCount() == 0 ? 1 : costs.getAverage();
    cold = COLD * Math.max(Math.ulp(hot), Math.min(hot, costs.getMin()));
    firstPrices = new double[program.rows().size()];
    Arrays.setAll(firstPrices, r -> hot / sizes(r).getAverage());
  }

  private DoubleSummaryStatistics sizes(int r) {
    return Arrays.stream(layout.termWeight, layout.firstTerm[r], layout.firstTerm[r + 1])
        .map(Math::abs)
        .summaryStatistics();
  }

  /** Returns the feasible points of the program that the runs found, best first. */
  public static List<double[]> points(
      BitProgram program, Samples samples, Options options, BooleanSupplier stop) {
    Polish polish = new Polish(program);
    List<boolean[]> starts =
        samples.states().isEmpty()
            ? List.of(new boolean[program.names().size()])
            : samples.states().stream().limit(RUNS).map(Samples.State::bits).toList();
    if (polish.variables.length == 0) {
      return List.of();
    }
    int sweeps = options.get(Option.SWEEPS);
    return Runs.of(
            RUNS,
            options,
            stop,
            (k, random) -> polish.run(starts.get(k % starts.size()), sweeps, random, stop))
        .stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(Found::objective))
        .map(found -> program.decode(found.bits))
        .toList();
  }

  private Optional<Found> run(
      boolean[] start, int sweeps, SplittableRandom random, BooleanSupplier stop) {
    BitState state = new BitState(layout);
    System.arraycopy(firstPrices, 0, state.prices, 0, firstPrices.length);
    for (IntegerCode code : variables) {
      state.set(code, code.decode(start));
    }
    boolean[] best = start.clone();
    double least = state.isFeasible() ? state.objective() : Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < sweeps && !stop.getAsBoolean(); sweep++) {
      double temperature = hot * Math.pow(cold / hot, (sweep + 1.0) / sweeps);
      for (int k = Math.max(FEWEST_MOVES_PER_SWEEP, variables.length); k > 0; k--) {
        move(state, temperature, random);
        if (state.isFeasible() && state.objective() < least) {
          least = state.objective();
          System.arraycopy(state.bits, 0, best, 0, variableOfBit.length);
        }
      }
      reprice(state);
    }
    return Double.isFinite(least) ? Optional.of(new Found(best, least)) : Optional.empty();
  }

  private void reprice(BitState state) {
    for (int r = 0; r < firstPrices.length; r++) {
      double factor = state.isFeasible() ? PRICE_FALL : state.violation(r) > 0 ? PRICE_RISE : 1;
      double share = factor * state.prices[r] / firstPrices[r];
      state.prices[r] = firstPrices[r] * Math.max(1 / PRICE_RANGE, Math.min(PRICE_RANGE, share));
    }
  }

  /** Moves one variable, or two that share a row, and takes it back unless Metropolis accepts. */
  private void move(BitState state, double temperature, SplittableRandom random) {
    IntegerCode first = variables[random.nextInt(variables.length)];
    int[] terms = layout.termsOfBit[first.firstBit()];
    int row =
        terms.length == 0 || random.nextBoolean()
            ? -1
            : layout.termRow[terms[random.nextInt(terms.length)]];
    IntegerCode second = row < 0 ? first : partner(first, row, state, random);
    long firstWas = first.decode(state.bits);
    long secondWas = second.decode(state.bits);
    long size = stepSize(first, random);
    double rise = state.set(first, stepped(first, firstWas, size, random));
    if (second.firstBit() != first.firstBit()) {
      int broken = second.range() > 1 && random.nextBoolean() ? state.lastBroken() : -1;
      size = random.nextBoolean() ? size : stepSize(second, random);
      rise +=
          broken >= 0
              ? repair(broken, second, state, random)
              : state.set(second, stepped(second, secondWas, size, random));
    }
    if (rise > 0 && random.nextDouble() >= Math.exp(-rise / temperature)) {
      state.set(second, secondWas);
      state.set(first, firstWas);
    }
  }

  /** Moves a variable to where a secant says that a row holds again, and returns the rise. */
  private static double repair(int row, IntegerCode code, BitState state, SplittableRandom random) {
    long was = code.decode(state.bits);
    long probe = stepped(code, was, 1, random);
    double before = state.body(row);
    double needed = state.shortfall(row);
    double rise = state.set(code, probe);
    double steps = needed * (double) (probe - was) / (state.body(row) - before);
    if (!Double.isFinite(steps)) {
      return rise;
    }
    double target = (double) was + Math.copySign(Math.ceil(Math.abs(steps)), steps);
    return rise
        + state.set(
            code, Math.max(code.lower(), Math.min(code.lower() + code.range(), (long) target)));
  }

  /** Prefers a partner of another value, which makes the move of two binaries a swap. */
  private IntegerCode partner(IntegerCode first, int row, BitState state, SplittableRandom random) {
    IntegerCode partner = first;
    for (int k = 0;
        k < PARTNER_TRIES && partner.decode(state.bits) == first.decode(state.bits);
        k++) {
      int[] term =
          layout.termBits[random.nextInt(layout.firstTerm[row], layout.firstTerm[row + 1])];
      int bit = term[random.nextInt(term.length)];
      partner =
          bit < variableOfBit.length
              ? variableOfBit[bit]
              : variables[random.nextInt(variables.length)];
    }
    return partner;
  }

  /** Each order of magnitude is as likely as the next. */
  private static long stepSize(IntegerCode code, SplittableRandom random) {
    return code.range() == 1 ? 1 : (long) Math.pow(code.range() + 1.0, random.nextDouble());
  }

  private static long stepped(IntegerCode code, long value, long size, SplittableRandom random) {
    long upper = code.lower() + code.range();
    boolean up = value == code.lower() || (value < upper && random.nextBoolean());
    return up ? Math.min(upper, value + size) : Math.max(code.lower(), value - size);
  }
}
