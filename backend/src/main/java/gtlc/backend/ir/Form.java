package gtlc.backend.ir;

/** A whole program between two passes. */
public interface Form {
  String print();

  /**
   * Checks scopes, types and the form's own rules.
   *
   * @throws IllegalStateException if one is broken, which is a bug in the pass before
   */
  void check();
}
