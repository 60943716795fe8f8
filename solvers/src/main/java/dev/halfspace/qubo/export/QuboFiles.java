package dev.halfspace.qubo.export;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.format.Output;
import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.circuit.Ansatz;
import java.nio.file.Path;
import java.util.List;

/** Writes a QUBO in the format that a file's extension names. */
public final class QuboFiles {
  private static final List<String> EXTENSIONS = List.of("qubo", "json", "qasm");

  private QuboFiles() {}

  /** Writes the file, with {@code notes} where its format has room for comments. */
  public static void write(Qubo qubo, Path file, Options options, List<String> notes) {
    String extension = ModelFiles.extension(file);
    if (!EXTENSIONS.contains(extension)) {
      throw new ModelException(file + ": a QUBO is written to a .qubo, .json or .qasm file.");
    }
    if (qubo.size() == 0 && extension.equals("qasm")) {
      throw new ModelException(file + ": the QUBO has no bits, and a circuit needs a qubit.");
    }
    try (Output out = new Output(file)) {
      switch (extension) {
        case "qubo" -> writeQbsolv(qubo, notes, out);
        case "qasm" -> writeCircuit(qubo, options, notes, out);
        default -> DimodJson.write(qubo, notes, out);
      }
    }
  }

  /** The format has no constant, and wants every coupled node listed, even at the weight zero. */
  private static void writeQbsolv(Qubo qubo, List<String> notes, Output out) {
    out.add("c energy = the value of this QUBO + ").line(qubo.offset());
    comment("c ", notes, out);
    out.add("p qubo 0 ").line(qubo.size(), qubo.size(), qubo.couplings().size());
    for (int i = 0; i < qubo.size(); i++) {
      out.line(i, i, qubo.linear(i));
    }
    for (Coupling pair : qubo.couplings()) {
      out.line(pair.first(), pair.second(), pair.weight());
    }
  }

  private static void writeCircuit(Qubo qubo, Options options, List<String> notes, Output out) {
    int layers = options.get(Option.LAYERS);
    Ansatz ansatz =
        options.get(Option.METHOD) == Method.VQE
            ? Ansatz.ry(qubo, layers)
            : Ansatz.qaoa(qubo, layers);
    out.add("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");
    comment("// ", notes, out);
    ansatz.angles().forEach(angle -> out.add("input float[64] " + angle + ";\n"));
    out.add("qubit[" + qubo.size() + "] q;\nbit[" + qubo.size() + "] b;\nreset q;\n");
    ansatz.gates().forEach(gate -> out.add(gate).add("\n"));
    out.add("b = measure q;\n");
  }

  /** A name must not end the comment, and the files are ASCII. */
  private static void comment(String mark, List<String> notes, Output out) {
    notes.forEach(note -> out.add(mark).add(note.replaceAll("[^ -~]", "?")).add("\n"));
  }
}
