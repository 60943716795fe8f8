package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.binding.ModelBinding;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** The parsed arguments of one command, and the model that they name. */
final class Call {
  static final String JSON = "--json";
  static final String DATA = "--data";

  final Console console;

  /** The compiler's warnings, which have been printed. */
  final List<String> warnings = new ArrayList<>();

  private final ParseResult parsed;

  Call(ParseResult parsed, Console console) {
    this.parsed = parsed;
    this.console = console;
  }

  static String flag(Option<?> option) {
    return "--" + option.name().replace('_', '-');
  }

  Path path(int position) {
    return Path.of(parsed.matchedPositionalValue(position, ""));
  }

  @Nullable Path path(String flag) {
    return has(flag) ? Path.of(parsed.matchedOptionValue(flag, "")) : null;
  }

  /** Returns a file to write, once it is sure that no work will be lost for want of its folder. */
  static Path writable(Path file) {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new WrongCall(
          "there is no folder " + folder + " to write " + file.getFileName() + " in.");
    }
    return file;
  }

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag);
  }

  Options options() {
    Options options = Options.defaults();
    for (Option<?> option : Option.all()) {
      if (has(flag(option))) {
        try {
          options = options.with(option.name(), parsed.matchedOptionValue(flag(option), ""));
        } catch (IllegalArgumentException e) {
          throw new WrongCall(e);
        }
      }
    }
    return options;
  }

  /** Compiles a Java model at once; reading and building, which a time limit covers, are left. */
  Supplier<Program> model() {
    Path file = path(0);
    Path data = path(DATA);
    String extension = ModelFiles.extension(file);
    if (!List.of("java", "nl", "osil", "gms").contains(extension)) {
      throw new ModelException(file + ": a model's name ends in .java, .nl, .osil or .gms.");
    }
    if (!extension.equals("java")) {
      if (data != null) {
        throw new WrongCall("--data is for .java models, and " + file + " holds its own data.");
      }
      return () -> ModelFiles.read(file);
    }
    Class<?> type = JavaModel.compile(file, warnings::add);
    warnings.forEach(console.err::println);
    return () ->
        ModelBinding.of(
                data == null
                    ? Construction.withoutData(type, file)
                    : new DataBinder(data).make(type))
            .program();
  }
}
