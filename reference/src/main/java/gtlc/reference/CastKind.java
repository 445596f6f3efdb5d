package gtlc.reference;

/** The things that casts do in a run. */
public enum CastKind {
  INJECTION,
  PROJECTION,
  FIELD_OF_DYN,
  FUNCTION,
  TUPLE,
  BOX,
  VECTOR,
  RECURSIVE_TYPE,
  WRAPPED_CALL,
  GUARDED_READ,
  GUARDED_WRITE,
  TIGHTENING,
  MONOTONIC_READ,
  MONOTONIC_WRITE
}
