package dev.halfspace.format;

import dev.halfspace.graph.Program;
import java.nio.file.Path;

/** The files of AMPL's solver protocol: {@code STUB.nl} comes in, and {@code STUB.sol} goes out. */
public final class AmplStub {
  private static final int[] USUAL_OPTIONS = {1, 1, 0};

  private final Path file;
  private final NlHeader header;
  private final NlReader reader;

  /** Reads the header of {@code STUB.nl}; the stub may have that extension already. */
  public AmplStub(String stub) {
    boolean whole = ModelFiles.extension(Path.of(stub)).equals("nl");
    file = Path.of(whole ? stub : stub.concat(".nl"));
    reader = new NlReader(file);
    header = reader.header;
  }

  /** Reads the rest of the file. It can be called once. */
  public Program read() {
    return reader.read();
  }

  /**
   * Writes the answer, as Gay's "Hooking Your Solver to AMPL" lays it out.
   *
   * @param message one or more lines, none of them empty
   * @param code AMPL's {@code solve_result_num}
   * @param duals the objective's rate of change with each row's bound, or none
   * @param point the variables' values, or none
   */
  public void answer(String message, int code, double[] duals, double[] point) {
    int[] options = header.options.length < USUAL_OPTIONS.length ? USUAL_OPTIONS : header.options;
    boolean hasTolerance = options[1] == 3;
    try (Output out = new Output(Names.beside(file, ".sol"))) {
      out.add(message).add("\n\nOptions\n").line(options.length + (hasTolerance ? 2 : 0));
      for (int option : options) {
        out.line(option);
      }
      out.line(header.rows).line(duals.length).line(header.variables).line(point.length);
      if (hasTolerance) {
        out.line(Double.isNaN(header.boundTolerance) ? 0 : header.boundTolerance);
      }
      for (double dual : duals) {
        out.line(dual);
      }
      for (double value : point) {
        out.line(value);
      }
      out.add("objno ").line(0, code);
    }
  }
}
