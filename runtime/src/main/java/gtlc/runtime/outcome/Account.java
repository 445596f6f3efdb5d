package gtlc.runtime.outcome;

/**
 * What the source says about a cast, ready to print. The notes are whole lines, or nothing.
 *
 * @param types as in "from Path to Dyn", by the names that the program gave them
 * @param onValue the notes for blame on the value that was cast
 * @param onContext those for blame on the code that used it
 */
public record Account(String types, String onValue, String onContext) {}
