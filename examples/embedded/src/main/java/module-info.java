/** Delete this file to work on the class path. */
module example {
  requires dev.halfspace.solvers;

  opens example;
}
