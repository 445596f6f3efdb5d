package gtlc.backend.ir;

/** How hard the compiler works. The level never changes an outcome. */
public enum Level {
  /** Every cast is checked at run time, and every ★ holds a tagged value. */
  O0,
  /** Flow analysis removes the checks that cannot fail and the tags that are not needed. */
  OPTIMIZED
}
