package gtlc.frontend.source;

/** The sizes past which a source is rejected, so that no input can exhaust the compiler. */
public final class Limits {
  /** The size of a source file. A caller need read only one byte more than this. */
  public static final int MAX_SOURCE_BYTES = 32 << 20;

  /** The number of brackets that may be open at once. */
  public static final int MAX_NESTING = 100_000;

  /** The number of names, literals and opening brackets in a source. */
  public static final int MAX_TOKENS = 8_000_000;

  /** The number of errors after which checking stops. */
  public static final int MAX_ERRORS = 1_000;

  private Limits() {}
}
