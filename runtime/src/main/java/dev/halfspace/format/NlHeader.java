package dev.halfspace.format;

import java.util.Arrays;
import java.util.BitSet;

/** The ten lines that open an {@code .nl} file. */
final class NlHeader {
  private static final int MAX_OPTIONS = 9;
  private static final int BIG_ENDIAN = 2;

  /** The options of the first line, which the {@code .sol} file repeats. */
  final int[] options;

  /** AMPL's bound tolerance, which it sends when the second option is 3; else NaN. */
  final double boundTolerance;

  final int variables;
  final int rows;
  final int objectives;
  final int clauses;
  final int definedVariables;
  final int jacobianEntries;
  final int gradientEntries;
  private final int[] nonlinear;
  private final int[] discrete;
  private final boolean commented;

  NlHeader(NlScanner in) {
    int format = in.hasSegment() ? in.letter() : 0;
    if (format != 'g' && format != 'b') {
      throw in.error("this is not an .nl file, which starts with 'g' (text) or 'b' (binary).");
    }
    options = new int[in.hasField() ? in.index(MAX_OPTIONS + 1, "option count") : 0];
    for (int k = 0; k < options.length && in.hasField(); k++) {
      options[k] = in.integer();
    }
    boolean hasTolerance = options.length > 1 && options[1] == 3 && in.hasField();
    boundTolerance = hasTolerance ? in.real() : Double.NaN;
    commented = in.hasField() || in.atComment();
    in.skipLine();

    int[] sizes = line(in, 3);
    variables = sizes[0];
    rows = sizes[1];
    objectives = sizes[2];
    clauses = sizes[5];
    if ((long) variables + rows + objectives + clauses > in.remaining()) {
      throw in.error(
          "the header promises %s variables, %s constraints and %s objectives, more than the file can hold."
              .formatted(variables, (long) rows + clauses, objectives));
    }
    line(in, 2);
    line(in, 2);
    nonlinear = line(in, 3);
    int arithmetic = line(in, 2)[2];
    discrete = line(in, 5);
    int[] entries = line(in, 2);
    jacobianEntries = entries[0];
    gradientEntries = entries[1];
    line(in, 2);
    long defined = 0;
    for (int count : line(in, 5)) {
      defined += count;
    }
    if (defined > in.remaining()) {
      throw in.error("the file cannot hold the " + defined + " defined variables of its header.");
    }
    definedVariables = (int) defined;
    if (format == 'b') {
      in.switchToBinary(arithmetic == BIG_ENDIAN);
    }
  }

  /**
   * Returns which variables are integers. They come in groups by where they are nonlinear, and each
   * group ends in its integers.
   *
   * @param inGradient the variables that the objective's segment G lists
   */
  boolean[] integers(BitSet inGradient, NlScanner in) {
    int inBoth = nonlinear[2];
    int inRows = nonlinear[0] - inBoth;
    long inObjective = Math.max(0, nonlinear[1] - nonlinear[0]);
    long rowsFrom = inBoth;
    long objectiveFrom = nonlinear[0];
    // JuMP, which writes no comments, counts only the objective's own variables, linear ones too,
    // and puts them before the rows' own unless they are more.
    int own = nonlinear[1] - inBoth;
    int ownFrom = own > inRows ? nonlinear[0] : inBoth;
    if (!commented
        && own > 0
        && inGradient.cardinality() == nonlinear[1]
        && inGradient.nextClearBit(0) >= inBoth
        && inGradient.nextClearBit(ownFrom) - ownFrom == own) {
      inObjective = own;
      objectiveFrom = ownFrom;
      rowsFrom += own > inRows ? 0 : own;
    }
    long linearFrom = nonlinear[0] + inObjective;
    long[] starts = {0, rowsFrom, objectiveFrom, linearFrom};
    long[] sizes = {inBoth, inRows, inObjective, variables - linearFrom};
    long[] counts = {discrete[2], discrete[3], discrete[4], (long) discrete[0] + discrete[1]};
    boolean[] integer = new boolean[variables];
    for (int group = 0; group < sizes.length; group++) {
      long end = starts[group] + sizes[group];
      if (counts[group] > sizes[group] || end > variables) {
        throw in.error("the header's counts of nonlinear and integer variables do not add up.");
      }
      Arrays.fill(integer, (int) (end - counts[group]), (int) end, true);
    }
    return integer;
  }

  private static int[] line(NlScanner in, int required) {
    int[] counts = new int[6];
    in.hasSegment();
    for (int k = 0; k < required || (k < counts.length && in.hasField()); k++) {
      counts[k] = in.integer();
      if (counts[k] < 0) {
        throw in.error("a count in the header is negative: " + counts[k] + ".");
      }
    }
    in.endLine();
    return counts;
  }
}
