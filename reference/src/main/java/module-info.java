/** What programs mean: the interpreter, an evaluator of the typed tree, and the paper. */
@SuppressWarnings("module") // The modules named here are built later.
module gtlc.reference {
  requires transitive gtlc.castinsert;
  requires transitive gtlc.runtime;

  exports gtlc.reference to
      gtlc.api,
      gtlc.lab;
  exports gtlc.reference.paper.typing to
      gtlc.api,
      gtlc.cli;
  exports gtlc.reference.paper.reduction to
      gtlc.api;
  exports gtlc.reference.paper.logic to
      gtlc.api,
      gtlc.cli;
  exports gtlc.reference.paper.report to
      gtlc.api,
      gtlc.cli;
}
