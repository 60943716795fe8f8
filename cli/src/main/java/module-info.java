/** The command. */
module dev.halfspace.cli {
  requires dev.halfspace.processor;
  requires dev.halfspace.solvers;
  requires info.picocli;
  requires java.compiler;
  requires static org.jspecify;
}
