package dev.halfspace.format;

import java.util.Arrays;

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
  final boolean[] integer;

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
    int[] nonlinear = line(in, 3);
    int arithmetic = line(in, 2)[2];
    integer = new boolean[variables];
    markIntegers(in, nonlinear, line(in, 5));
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

  /** Variables come in groups by where they are nonlinear, and each group ends in its integers. */
  private void markIntegers(NlScanner in, int[] nonlinear, int[] discrete) {
    int inBoth = nonlinear[2];
    int inRows = nonlinear[0];
    int inAny = Math.max(inRows, nonlinear[1]);
    int[] ends = {inBoth, inRows, inAny, variables};
    long[] integers = {discrete[2], discrete[3], discrete[4], (long) discrete[0] + discrete[1]};
    int start = 0;
    for (int group = 0; group < ends.length; group++) {
      if (ends[group] > variables || integers[group] > ends[group] - start) {
        throw in.error("the header's counts of nonlinear and integer variables do not add up.");
      }
      Arrays.fill(integer, ends[group] - (int) integers[group], ends[group], true);
      start = ends[group];
    }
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
