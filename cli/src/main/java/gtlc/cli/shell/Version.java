package gtlc.cli.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Which release of gtlc this is. */
public final class Version {
  private Version() {}

  public static String current() {
    try (InputStream resource = Version.class.getResourceAsStream("/gtlc/cli/version.txt")) {
      byte[] text = Objects.requireNonNull(resource).readAllBytes();
      return new String(text, StandardCharsets.UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
