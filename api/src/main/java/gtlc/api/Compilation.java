package gtlc.api;

/** What compiling gives: a {@link Jar}, or {@link Rejected}. */
public sealed interface Compilation permits Compilation.Jar, Rejected {
  /** A jar that needs only {@code java -jar}. The same source gives the same bytes. */
  final class Jar implements Compilation {
    private final byte[] bytes;

    Jar(byte[] bytes) {
      this.bytes = bytes;
    }

    /** A copy of the content of the jar file. */
    public byte[] bytes() {
      return bytes.clone();
    }
  }
}
