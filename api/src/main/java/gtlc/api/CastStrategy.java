package gtlc.api;

/**
 * How a program's types are enforced, as {@code --casts} chooses. Every strategy accepts the same
 * programs. A {@code .cast} file names its own, which {@link #MERGED} leaves as it is.
 */
public enum CastStrategy {
  /** The default: a cast wraps a function, box or vector, and wrappers merge. */
  MERGED,
  /** The same outcomes, but each cast adds one more wrapper. */
  LAMBDA,
  /** A cast of a box or vector makes the type of the cell itself more precise. */
  MONOTONIC,
  /** Nothing is wrapped. Typed code checks the ground type of each value that it is given. */
  TRANSIENT,
  /** Every module runs as an untyped one. */
  ERASED
}
