package dev.halfspace.samples.papers;

import dev.halfspace.Options;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** One experiment of a paper. */
interface Comparison {
  /** Runs on the given files, or on models of its own, and prints a table. */
  void run(List<Path> files, Options options, PrintStream out);
}
