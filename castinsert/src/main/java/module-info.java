/** The cast calculus, its lint and text form, and the translation into it. */
@SuppressWarnings("module") // The modules named here are built later.
module gtlc.castinsert {
  requires transitive gtlc.frontend;

  exports gtlc.castinsert.term to
      gtlc.backend,
      gtlc.reference,
      gtlc.api,
      gtlc.lab,
      gtlc.cli;
  exports gtlc.castinsert.print to
      gtlc.reference,
      gtlc.api;
  exports gtlc.castinsert.lint to
      gtlc.api;
  exports gtlc.castinsert.read to
      gtlc.api;
  exports gtlc.castinsert.insert to
      gtlc.api;
}
