package gtlc.backend.ir;

/** The type of a value: one of the calculus in Core, and a representation after it. */
public interface Sort {
  String text();
}
