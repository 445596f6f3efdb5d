package gtlc.runtime.outcome;

/** The two modules between which a cast passes a value, as messages call them. */
public record Boundary(String from, String to) {}
