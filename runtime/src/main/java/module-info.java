/** Problems, their expression graphs, and what is computed from them. */
module dev.halfspace.runtime {
  requires transitive dev.halfspace.dsl;
  requires java.xml;
  requires static org.jspecify;

  exports dev.halfspace.problem;
  exports dev.halfspace.generated;
  exports dev.halfspace.derivative to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
  exports dev.halfspace.analysis to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
  exports dev.halfspace.binding to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
  exports dev.halfspace.graph to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
  exports dev.halfspace.format to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
  exports dev.halfspace.reformulate to
      dev.halfspace.processor,
      dev.halfspace.solvers,
      dev.halfspace.cli;
}
