package gtlc.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.runtime.outcome.Fault;
import java.io.IOException;
import java.io.InputStream;

/**
 * The input as characters: UTF-8, or UTF-16 after a byte-order mark. It never waits for a byte that
 * it does not need, so that a program can hold a dialogue.
 */
final class InputDecoder {
  static final int END = -1;

  /** Added to a byte or code unit that is no part of a character. */
  static final int MALFORMED = 0x200000;

  private static final int UNKNOWN = 0;
  private static final int UTF_8 = 1;
  private static final int UTF_16_BIG = 2;
  private static final int UTF_16_LITTLE = 3;

  private final InputStream source;
  private final Console console;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;
  private boolean ended;
  private int encoding = UNKNOWN;

  InputDecoder(InputStream source, Console console) {
    this.source = source;
    this.console = console;
  }

  /** The next code point, {@link #END}, or something from {@link #MALFORMED} up. */
  int next() {
    if (encoding == UNKNOWN) {
      encoding = skipByteOrderMark();
    }
    if (peekByte(0) == END) {
      return END;
    }
    return encoding == UTF_8 ? nextUtf8() : nextUtf16();
  }

  /** Whether {@link #next} has a character to give without waiting. */
  boolean isReady() {
    try {
      return position < limit || (!ended && source.available() > 0);
    } catch (IOException unknown) {
      return false;
    }
  }

  private int skipByteOrderMark() {
    int first = peekByte(0);
    if ((first == 0xFE && peekByte(1) == 0xFF) || (first == 0xFF && peekByte(1) == 0xFE)) {
      position += 2;
      return first == 0xFE ? UTF_16_BIG : UTF_16_LITTLE;
    }
    if (first == 0xEF && peekByte(1) == 0xBB && peekByte(2) == 0xBF) {
      position += 3;
    }
    return UTF_8;
  }

  private int nextUtf8() {
    int first = buffer[position++] & 0xFF;
    if (first < 0x80) {
      return first;
    }
    if (first < 0xC2 || first > 0xF4) {
      return MALFORMED + first;
    }
    int following = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    int codePoint = first & (0x3F >> following);
    for (int i = 0; i < following; i++) {
      int next = peekByte(i);
      if ((next & 0xC0) != 0x80) {
        return MALFORMED + first;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    boolean overlong = following > 1 && codePoint < (following == 2 ? 0x800 : 0x10000);
    if (overlong || codePoint > 0x10FFFF || (codePoint >= 0xD800 && codePoint <= 0xDFFF)) {
      return MALFORMED + first;
    }
    position += following;
    return codePoint;
  }

  private int nextUtf16() {
    int unit = peekUnit();
    if (unit == END) {
      return MALFORMED + (buffer[position++] & 0xFF);
    }
    position += 2;
    if (!Character.isSurrogate((char) unit)) {
      return unit;
    }
    if (Character.isHighSurrogate((char) unit)) {
      int low = peekUnit();
      if (Character.isLowSurrogate((char) low)) {
        position += 2;
        return Character.toCodePoint((char) unit, (char) low);
      }
    }
    return MALFORMED + unit;
  }

  private int peekUnit() {
    int second = peekByte(1);
    if (second == END) {
      return END;
    }
    int first = peekByte(0);
    return encoding == UTF_16_BIG ? (first << 8) | second : (second << 8) | first;
  }

  private int peekByte(int offset) {
    while (position + offset >= limit) {
      if (ended) {
        return END;
      }
      refill();
    }
    return buffer[position + offset] & 0xFF;
  }

  private void refill() {
    // The read may block, and whoever is to answer must see the prompt first.
    console.flush();
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      int count = source.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException failure) {
      throw new Fault("cannot read the input: " + failure.getMessage());
    }
  }
}
