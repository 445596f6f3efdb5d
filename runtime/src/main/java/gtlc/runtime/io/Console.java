package gtlc.runtime.io;

import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import gtlc.runtime.outcome.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The input, output and timer of one run. Bad input is a {@link Fault}, and a failed write is an
 * {@link OutputFailure}. Whoever runs the program calls {@link #flush} at its end.
 */
public final class Console {
  /** The most bytes that one integer or one character takes. */
  private static final int LONGEST_ITEM = 20;

  private final InputStream source;
  private final OutputStream sink;
  private final byte[] buffer = new byte[1 << 14];
  private int used;
  private boolean closed;
  private @Nullable TokenReader reader;

  private boolean timerStarted;
  private long timerStartNanos;
  private long timedNanos = -1;

  /** The sink should not be a {@code PrintStream}, which hides failed writes. */
  public Console(InputStream source, OutputStream sink) {
    this.source = source;
    this.sink = sink;
  }

  public long readInt() {
    return reader().readInt();
  }

  public double readFloat() {
    return reader().readFloat();
  }

  public boolean readBool() {
    return reader().readBool();
  }

  public int readChar() {
    return reader().readChar();
  }

  /** How a run ended, with a warning if it left the last number of its input half read. */
  public Outcome withWarning(Outcome outcome, String file) {
    HalfReadNumber number = reader == null ? null : reader.halfRead();
    return number == null || outcome instanceof Outcome.Exhausted
        ? outcome
        : new Outcome.Warned(outcome, new Warning(file, number.message(), number.hint()));
  }

  private TokenReader reader() {
    if (reader == null) {
      reader = new TokenReader(new InputDecoder(source, this));
    }
    return reader;
  }

  public void printInt(long value) {
    makeRoom();
    if (value < 0) {
      buffer[used++] = '-';
    }
    // The digits come from the negative number, since Long.MIN_VALUE has no positive partner.
    long negative = value < 0 ? value : -value;
    int length = 1;
    for (long bound = -10; length < 19 && negative <= bound; bound *= 10) {
      length++;
    }
    for (int i = used + length - 1; i >= used; i--) {
      buffer[i] = (byte) ('0' - negative % 10);
      negative /= 10;
    }
    used += length;
  }

  public void printBool(boolean value) {
    print(value ? "#t\n" : "#f\n");
  }

  public void printFloat(double value, long digits) {
    if (digits < 0) {
      throw new Fault("print-float needs a digit count of 0 or more, but got " + digits);
    }
    int significant = (int) Math.min(digits, Text.MOST_FRACTION_DIGITS);
    print(Text.floatText(value, significant));
    if (Double.isFinite(value)) {
      for (long i = significant; i < digits; i++) {
        displayChar('0');
      }
    }
  }

  /** Writes the character in UTF-8. */
  public void displayChar(int codePoint) {
    makeRoom();
    if (codePoint < 0x80) {
      buffer[used++] = (byte) codePoint;
    } else {
      encodeBeyondAscii(codePoint);
    }
  }

  private void encodeBeyondAscii(int codePoint) {
    int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    buffer[used++] = (byte) ((0xFF80 >> following) | (codePoint >> (6 * following)));
    for (int i = following - 1; i >= 0; i--) {
      buffer[used++] = (byte) (0x80 | ((codePoint >> (6 * i)) & 0x3F));
    }
  }

  /** Writes the character's literal. */
  public void printChar(int codePoint) {
    print(Text.charLiteral(codePoint));
  }

  public void print(String text) {
    int i = 0;
    while (i < text.length()) {
      int codePoint = text.codePointAt(i);
      displayChar(codePoint);
      i += Character.charCount(codePoint);
    }
  }

  public void timerStart() {
    timerStarted = true;
    timerStartNanos = System.nanoTime();
  }

  public void timerStop() {
    if (timerStarted) {
      timedNanos = System.nanoTime() - timerStartNanos;
    }
  }

  public void timerReport() {
    if (timedNanos < 0) {
      throw new Fault("timer-report needs a timer-start and then a timer-stop before it");
    }
    print("time (sec): " + Text.floatText(timedNanos / 1e9, 6) + "\n");
  }

  private void makeRoom() {
    if (used > buffer.length - LONGEST_ITEM) {
      flush();
    }
  }

  /** Writes out what is buffered. What cannot be written is dropped, so it fails only once. */
  public synchronized void flush() {
    if (closed) {
      throw new OutputFailure(new IOException("the run has ended"));
    }
    int length = used;
    used = 0;
    write(length);
  }

  /** The last flush. A program that has been given up on may still be running, and printing. */
  public synchronized void close() {
    closed = true;
    write(used);
  }

  private void write(int length) {
    if (length == 0) {
      return;
    }
    try {
      sink.write(buffer, 0, length);
      sink.flush();
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    }
  }
}
