package gtlc.reference.paper;

/** Kleene's three truth values. A question about a run that outlasts its budget is unknown. */
public enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  static Truth of(boolean fact) {
    return fact ? TRUE : FALSE;
  }

  Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Truth implies(Truth other) {
    return (this == UNKNOWN ? UNKNOWN : of(this == FALSE)).or(other);
  }
}
