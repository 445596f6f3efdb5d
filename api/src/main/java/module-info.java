/** The public Java API, and the driver behind it. */
@SuppressWarnings("module") // The modules named here are built later.
module gtlc.api {
  // Not transitive, or a module that uses the API would need the annotations to compile.
  requires static org.jspecify;
  requires gtlc.backend;
  requires gtlc.reference;

  exports gtlc.api;
  exports gtlc.driver to
      gtlc.lab,
      gtlc.cli;
}
