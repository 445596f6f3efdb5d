package gtlc.runtime.launch;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what Linux tells under /proc and /sys. */
final class SystemFiles {
  static final long NO_NUMBER = -1;

  private SystemFiles() {}

  /** The text, or none if there is no such file. */
  static String read(String path) {
    // The exception would cost more at start-up.
    if (!new File(path).exists()) {
      return "";
    }
    byte[] buffer = new byte[2048];
    try (InputStream file = new FileInputStream(path)) {
      int length = 0;
      while ((length += file.readNBytes(buffer, length, buffer.length - length)) == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * length);
      }
      return new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
    } catch (IOException unavailable) {
      return "";
    }
  }

  /** The number that follows the key, or {@link #NO_NUMBER}, as where it says "unlimited". */
  static long numberAfter(String key, String text) {
    int start = text.indexOf(key);
    if (start < 0) {
      return NO_NUMBER;
    }
    start += key.length();
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    // A limit with more digits than these is none.
    return end == start || end - start > 18 ? NO_NUMBER : Long.parseLong(text, start, end, 10);
  }
}
