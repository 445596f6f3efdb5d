package gtlc.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * A jar behind a shell script that starts Java on it. A zip is read from its end, so it is both.
 */
public final class Executable {
  /** What a system must have to run one. */
  public static final String SHELL = "/bin/sh";

  // Signatures, sizes and the places of fields in the zip format.
  private static final int END_SIZE = 22;
  private static final int END_DIRECTORY_OFFSET = 16;
  private static final int LOCATOR_SIGNATURE = 0x07064b50;
  private static final int LOCATOR_SIZE = 20;
  private static final int LOCATOR_END64_OFFSET = 8;
  private static final int END64_DIRECTORY_OFFSET = 48;
  private static final int ENTRY_SIGNATURE = 0x02014b50;
  private static final int ENTRY_SIZE = 46;
  private static final int ENTRY_NAME_LENGTH = 28;
  private static final int ENTRY_EXTRA_LENGTH = 30;
  private static final int ENTRY_COMMENT_LENGTH = 32;
  private static final int ENTRY_DATA_OFFSET = 42;

  private Executable() {}

  /** The jar must have no comment at its end, as those of the compiler do not. */
  public static byte[] of(byte[] jar) {
    String script =
        String.join(
            "\n", "#!" + SHELL, resource("jvm.conf"), resource("jvm.sh"), resource("start.sh"));
    byte[] header = script.getBytes(UTF_8);
    return ByteBuffer.allocate(header.length + jar.length)
        .put(header)
        .put(shifted(jar, header.length))
        .array();
  }

  private static String resource(String name) {
    try (InputStream text = Objects.requireNonNull(Executable.class.getResourceAsStream(name))) {
      // A checkout on Windows may have changed the line ends.
      return new String(text.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Offsets count from the start of the file. Java forgives wrong ones, and other tools do not. */
  private static byte[] shifted(byte[] jar, int distance) {
    ByteBuffer zip = ByteBuffer.wrap(jar.clone()).order(ByteOrder.LITTLE_ENDIAN);
    int end = jar.length - END_SIZE;
    int entry = shift(zip, end + END_DIRECTORY_OFFSET, distance);
    while (zip.getInt(entry) == ENTRY_SIGNATURE) {
      shift(zip, entry + ENTRY_DATA_OFFSET, distance);
      entry +=
          ENTRY_SIZE
              + zip.getChar(entry + ENTRY_NAME_LENGTH)
              + zip.getChar(entry + ENTRY_EXTRA_LENGTH)
              + zip.getChar(entry + ENTRY_COMMENT_LENGTH);
    }
    // From 65,535 entries on there are two more records. Their offsets' high halves stay zero.
    int locator = end - LOCATOR_SIZE;
    if (entry < end && zip.getInt(locator) == LOCATOR_SIGNATURE) {
      int end64 = shift(zip, locator + LOCATOR_END64_OFFSET, distance);
      shift(zip, end64 + END64_DIRECTORY_OFFSET, distance);
    }
    return zip.array();
  }

  /** Gives the offset as it was. */
  private static int shift(ByteBuffer zip, int field, int distance) {
    int offset = zip.getInt(field);
    zip.putInt(field, offset + distance);
    return offset;
  }
}
