package gtlc.reference.paper.logic;

/** Kleene's three truth values. A question about a run that outlasts its budget is unknown. */
public enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  public static Truth of(boolean fact) {
    return fact ? TRUE : FALSE;
  }

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Truth implies(Truth other) {
    return (this == UNKNOWN ? UNKNOWN : of(this == FALSE)).or(other);
  }
}
