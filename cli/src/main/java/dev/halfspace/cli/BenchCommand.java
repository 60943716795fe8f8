package dev.halfspace.cli;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.problem.ModelException;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code halfspace bench}: solves a folder of models, each in a process of its own. */
final class BenchCommand {
  static final String REFERENCE = "--reference";
  private static final double USUAL_SECONDS = 20;

  private BenchCommand() {}

  static void run(Call call) {
    Options options = call.options();
    if (options.get(Option.TIME_LIMIT).isInfinite()) {
      options = options.with(Option.TIME_LIMIT, USUAL_SECONDS);
    }
    double limit = options.get(Option.TIME_LIMIT);
    Path referenceFile = call.path(REFERENCE);
    Referee referee = new Referee(referenceFile, options);
    List<Path> models = models(call.path(0));
    PrintStream out = call.console.out;
    out.println("name,verdict,seconds,objective,bound");
    Map<Referee.Verdict, Integer> tally = new EnumMap<>(Referee.Verdict.class);
    double logSum = 0;
    for (Path model : models) {
      Trial trial = Trial.run(model, options);
      String file = String.valueOf(model.getFileName());
      String name = file.substring(0, file.lastIndexOf('.'));
      Referee.Verdict verdict = referee.judge(name, model, trial);
      tally.merge(verdict, 1, Integer::sum);
      logSum += Math.log1p(verdict == Referee.Verdict.SOLVED ? trial.seconds() : limit);
      out.println(
          String.join(
              ",",
              name.contains(",") ? '"' + name + '"' : name,
              verdict.toString(),
              Figures.fixed(trial.seconds()),
              Figures.brief(trial.objective()),
              Figures.brief(trial.bound())));
      out.flush();
    }
    String counts =
        Arrays.stream(Referee.Verdict.values())
            .map(verdict -> tally.getOrDefault(verdict, 0) + " " + verdict)
            .collect(Collectors.joining(", "));
    call.console.err.println(
        "%s models: %s; geometric mean %s s (shifted by 1 s, unsolved as %s s)"
            .formatted(
                models.size(),
                counts,
                Figures.fixed(Math.expm1(logSum / models.size())),
                Figures.brief(limit)));
  }

  private static List<Path> models(Path folder) {
    File[] files =
        folder.toFile().listFiles(file -> ModelFiles.extension(file.toPath()).equals("nl"));
    if (files == null || files.length == 0) {
      throw new ModelException(folder + ": this is not a folder with .nl files in it.");
    }
    return Arrays.stream(files).map(File::toPath).sorted().toList();
  }
}
