package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.engine.Engines;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their arguments. Only the one that is called is built, to start quickly. */
final class Commands {
  private static final String USAGE =
      """
      Usage: halfspace COMMAND ...

        solve FILE [--json] [flags]        Solves a .java, .nl, .osil or .gms model.
        check FILE [--json]                Gives its diagnostics, sizes and convexity.
        convert FILE OUT                   Writes it in the format that OUT's name ends in.
        bench FOLDER [flags]               Solves each .nl file in a folder, and times it.
        options                            Lists the solver's options.
        STUB[.nl] -AMPL [key=value ...]    Answers AMPL, Pyomo or JuMP in STUB.sol.

      'halfspace COMMAND --help' lists a command's flags, and 'halfspace -v' gives the version.""";

  private static final List<String> TRUTH_VALUES = List.of("true", "false", "yes", "no", "1", "0");

  private Commands() {}

  static void run(List<String> arguments, Console console) {
    if (arguments.isEmpty()) {
      throw new WrongCall("a command is missing.\n" + USAGE);
    }
    // AMPL's users ask any solver for its options with -=.
    String command = arguments.get(0).equals("-=") ? "options" : arguments.get(0);
    if (List.of("-h", "--help", "help", "-?").contains(command)) {
      console.out.println(USAGE);
      return;
    }
    if (command.equals("solve")) {
      Engines.preload();
    }
    CommandLine line = new CommandLine(spec(command));
    ParseResult parsed = parse(line, arguments.subList(1, arguments.size()));
    if (parsed.isUsageHelpRequested()) {
      line.usage(console.out, Help.Ansi.OFF);
      return;
    }
    Call call = new Call(parsed, console);
    switch (command) {
      case "solve" -> SolveCommand.run(call);
      case "check" -> CheckCommand.run(call);
      case "convert" -> ConvertCommand.run(call);
      case "bench" -> BenchCommand.run(call);
      default -> console.out.print(OptionsPage.table());
    }
  }

  private static ParseResult parse(CommandLine line, List<String> arguments) {
    line.setOverwrittenOptionsAllowed(true).setExpandAtFiles(false);
    try {
      return line.parseArgs(withBareFlagsSet(arguments));
    } catch (ParameterException e) {
      String hint = "See '" + line.getCommandName() + " --help'.";
      if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
        hint = "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
      }
      throw new WrongCall(e.getMessage() + ". " + hint);
    }
  }

  /** Reads a lone {@code --assume-convex} as true, without taking a file's name for its value. */
  private static String[] withBareFlagsSet(List<String> arguments) {
    String[] words = arguments.toArray(new String[0]);
    for (Option<?> option : Option.all()) {
      for (int k = 0; option.defaultValue() instanceof Boolean && k < words.length; k++) {
        boolean valued =
            k + 1 < words.length && TRUTH_VALUES.contains(words[k + 1].toLowerCase(Locale.ROOT));
        if (words[k].equals(Call.flag(option)) && !valued) {
          words[k] += "=true";
        }
      }
    }
    return words;
  }

  private static CommandSpec spec(String command) {
    CommandSpec spec = CommandSpec.create().name("halfspace " + command);
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(30);
    switch (command) {
      case "solve" -> {
        model(spec);
        json(spec);
        file(spec, Report.FLAG, "Also writes a page about the solve to this HTML file.");
        solverOptions(spec);
      }
      case "check" -> {
        model(spec);
        json(spec);
      }
      case "convert" -> {
        model(spec);
        positional(spec, "OUT", "The file to write: " + ConvertCommand.FORMATS + ".");
        solverOptions(spec);
      }
      case "bench" -> {
        positional(spec, "FOLDER", "A folder of .nl files.");
        file(
            spec,
            BenchCommand.REFERENCE,
            "A CSV file of best known values: columns name and primal.");
        solverOptions(spec);
      }
      case "options" -> {}
      default -> throw new WrongCall("there is no command '" + command + "'.\n" + USAGE);
    }
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this.").build());
  }

  private static void model(CommandSpec spec) {
    positional(spec, "FILE", "The model: a .java, .nl, .osil or .gms file.");
    file(spec, Call.DATA, "A JSON file with the arguments of a .java model's constructor.");
  }

  private static void json(CommandSpec spec) {
    spec.addOption(OptionSpec.builder(Call.JSON).description("Prints the answer as JSON.").build());
  }

  private static void positional(CommandSpec spec, String label, String description) {
    String index = Integer.toString(spec.positionalParameters().size());
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(index)
            .required(true)
            .paramLabel(label)
            .description(description)
            .build());
  }

  private static void file(CommandSpec spec, String flag, String description) {
    spec.addOption(
        OptionSpec.builder(flag)
            .type(String.class)
            .paramLabel("FILE")
            .description(description)
            .build());
  }

  private static void solverOptions(CommandSpec spec) {
    for (Option<?> option : Option.all()) {
      spec.addOption(
          OptionSpec.builder(Call.flag(option))
              .type(String.class)
              .paramLabel("VALUE")
              .description(OptionsPage.help(option).replace("%", "%%"))
              .build());
    }
  }
}
