/** The modelling language. */
module dev.halfspace.dsl {
  requires static org.jspecify;

  exports dev.halfspace.dsl;
}
