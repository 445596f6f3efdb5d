package gtlc.frontend.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Finds out how a file was saved, and gives its text. */
public final class Decoder {
  /** How many bytes are looked at to recognise UTF-16 without a mark. */
  private static final int SAMPLE = 256;

  private Decoder() {}

  /**
   * The source in a file's bytes: UTF-8, UTF-16, UTF-32 or Windows-1252. Rejects a binary file, and
   * one of more than {@link Limits#MAX_SOURCE_BYTES}.
   */
  public static Checked<Source> decode(String name, byte[] bytes) {
    if (bytes.length > Limits.MAX_SOURCE_BYTES) {
      return new Checked.Rejected<>(tooLarge(name));
    }
    Charset declared = declaredCharset(bytes);
    Charset charset = declared == null ? guessedCharset(bytes) : declared;
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean valid = !charset.newDecoder().decode(input, decoded, true).isError();
    if (!valid && declared != null) {
      Source prefix = Source.of(name, decoded.flip().toString());
      Span end = prefix.span(prefix.text().length(), prefix.text().length());
      String message = "the file is marked as " + charset + ", but the bytes here are not";
      return new Checked.Rejected<>(
          Code.BAD_ENCODING.at(end, message).withHint("save the file again as UTF-8"));
    }
    String text = valid ? decoded.flip().toString() : legacyText(bytes);
    if (text.indexOf('\0') >= 0 || (!valid && hasManyControls(text))) {
      return new Checked.Rejected<>(
          Code.BINARY_FILE.at(startOf(name), "this is a binary file, not the text of a program"));
    }
    return new Checked.Accepted<>(Source.of(name, text));
  }

  /**
   * Windows-1252, or UTF-8 into which a few such bytes were pasted. Windows-1252 text is seldom
   * valid UTF-8 by chance, so the kind of character that is more frequent decides.
   */
  private static String legacyText(byte[] bytes) {
    String windows = new String(bytes, Charset.forName("windows-1252"));
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer mixed = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    int strays = 0;
    for (; utf8.decode(input, mixed, true).isError(); strays++) {
      mixed.put(windows.charAt(input.position()));
      input.get();
    }
    long wellFormed = mixed.flip().chars().filter(c -> c >= 0x80).count() - strays;
    return wellFormed >= strays ? mixed.toString() : windows;
  }

  public static Diagnostic tooLarge(String name) {
    return Code.LIMIT.at(
        startOf(name),
        "the file is larger than the limit of " + (Limits.MAX_SOURCE_BYTES >> 20) + " MiB");
  }

  private static Span startOf(String name) {
    return Source.of(name, "").span(0, 0);
  }

  private static @Nullable Charset declaredCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  /** A program is mostly ASCII, so in UTF-16 most of its even or its odd bytes are zero. */
  private static Charset guessedCharset(byte[] bytes) {
    int sampled = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (4 * zeros[0] > sampled) {
      return UTF_16BE;
    }
    return 4 * zeros[1] > sampled ? UTF_16LE : UTF_8;
  }

  /** About one in ten of random bytes is a control code; text has next to none. */
  private static boolean hasManyControls(String text) {
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls > 3 + text.length() / 32;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
