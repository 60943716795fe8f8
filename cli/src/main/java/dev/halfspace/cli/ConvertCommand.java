package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.qubo.QuboModel;
import dev.halfspace.reformulate.Lowering;
import java.nio.file.Path;

/** {@code halfspace convert}. */
final class ConvertCommand {
  static final String FORMATS = ".nl, .osil, .qubo, .json (dimod) or .qasm";

  private ConvertCommand() {}

  static void run(Call call) {
    Options options = call.options();
    Path out = Call.writable(call.path(1));
    switch (ModelFiles.extension(out)) {
      case "nl", "osil" -> ModelFiles.write(loweredIfAsked(call.model().get(), options), out);
      case "qubo", "json", "qasm" -> QuboModel.of(call.model().get(), options).write(out, options);
      default ->
          throw new WrongCall(out + ": the name of the file to write ends in " + FORMATS + ".");
    }
  }

  private static Program loweredIfAsked(Program program, Options options) {
    Disjunctions how = options.get(Option.DISJUNCTIONS);
    return how == Disjunctions.AUTO ? program : Lowering.lower(program, how).program();
  }
}
