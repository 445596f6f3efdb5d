/** Source text, diagnostics, the grammar, types and the type checker. */
// The modules named here are built later, and ANTLR's jar has no descriptor.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module gtlc.frontend {
  requires transitive gtlc.runtime;
  requires static transitive org.jspecify;
  requires transitive org.antlr.antlr4.runtime;

  exports gtlc.frontend.source to
      gtlc.castinsert,
      gtlc.backend,
      gtlc.reference,
      gtlc.api,
      gtlc.lab,
      gtlc.cli;
  exports gtlc.frontend.diagnostic to
      gtlc.castinsert,
      gtlc.reference,
      gtlc.api,
      gtlc.lab,
      gtlc.cli;
  exports gtlc.frontend.graph to
      gtlc.backend;
  exports gtlc.frontend.type to
      gtlc.castinsert,
      gtlc.backend,
      gtlc.reference,
      gtlc.api,
      gtlc.lab;
  exports gtlc.frontend.tree to
      gtlc.castinsert,
      gtlc.backend,
      gtlc.reference,
      gtlc.api,
      gtlc.lab;
  exports gtlc.frontend.read to
      gtlc.api,
      gtlc.lab;
  exports gtlc.frontend.derive to
      gtlc.reference,
      gtlc.api;
  exports gtlc.frontend.check to
      gtlc.api;
}
