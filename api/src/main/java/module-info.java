/** The public Java API, and the driver behind it. */
@SuppressWarnings("module") // The modules named here are built later.
module gtlc.api {
  requires static transitive org.jspecify;
  requires gtlc.backend;
  requires gtlc.reference;

  exports gtlc.api;
  exports gtlc.driver to
      gtlc.lab,
      gtlc.cli;
}
