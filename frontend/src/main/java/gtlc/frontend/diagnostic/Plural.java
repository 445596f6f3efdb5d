package gtlc.frontend.diagnostic;

/** Counts things in a message. */
public final class Plural {
  private Plural() {}

  public static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
