package gtlc.backend;

/**
 * A family of functions after lowering: a call through it can reach just the closures made in it.
 */
final class Protocol {
  final Signature signature;

  /** Whether a wrapper may stand in for one of the closures. */
  final boolean wrapped;

  Protocol(Signature signature, boolean wrapped) {
    this.signature = signature;
    this.wrapped = wrapped;
  }
}
