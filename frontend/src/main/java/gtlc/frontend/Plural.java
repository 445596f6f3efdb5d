package gtlc.frontend;

/** Counts things in a message. */
final class Plural {
  private Plural() {}

  static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
