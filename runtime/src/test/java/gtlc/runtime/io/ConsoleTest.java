package gtlc.runtime.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConsoleTest {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  private Console reading(String input) {
    return reading(input.getBytes(UTF_8));
  }

  /** Hands over one byte at a time, so that every character straddles a refill. */
  private Console reading(byte[] input) {
    InputStream trickle =
        new ByteArrayInputStream(input) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, 1);
          }
        };
    return new Console(trickle, output);
  }

  private static void assertFault(String words, Executable action) {
    String cause = assertThrows(Fault.class, action).getMessage();
    assertTrue(cause.contains(words), cause);
  }

  @Test
  void readsInputHoweverItWasSaved() {
    String text = "\t12\r\n-3\u00A02.5e1\r#false";
    String marked = "\uFEFF" + text;
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            text.getBytes(ISO_8859_1),
            marked.getBytes(UTF_8),
            marked.getBytes(UTF_16LE),
            marked.getBytes(UTF_16BE))) {
      Console console = reading(saved);
      assertEquals(12, console.readInt());
      assertEquals(-3, console.readInt());
      assertEquals(25.0, console.readFloat());
      assertFalse(console.readBool());
      assertFault("the end of the input", console::readChar);
    }
  }

  @Test
  void charactersPassThroughUnchanged() {
    String text = "a\r\né€😀";
    for (var charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      output.reset();
      Console console = reading(("\uFEFF" + text).getBytes(charset));
      text.codePoints().forEach(unused -> console.displayChar(console.readChar()));
      console.flush();
      assertEquals(text, output.toString(UTF_8));
    }
  }

  @Test
  void readsTheLongestNumberAndLeavesTheRest() {
    Console console = reading("-9223372036854775808+7 1.e2 -.5e+x");
    assertEquals(Long.MIN_VALUE, console.readInt());
    assertEquals(7, console.readInt());
    assertEquals(100.0, console.readFloat());
    assertEquals(-0.5, console.readFloat());
    assertEquals('e', console.readChar());
  }

  @Test
  void badInputIsNamed() {
    assertFault("`twelve`", reading("twelve 3")::readInt);
    assertFault("64 bits", reading("9223372036854775808")::readInt);
    assertFault("64 bits", reading("-92233720368547758080")::readInt);
    assertFault("`nan`", reading("nan")::readFloat);
    assertFault("`true`", reading("true")::readBool);
    assertFault("UTF-8", reading(new byte[] {(byte) 0xE9, 'a'})::readChar);
    assertFault("UTF-8", reading(new byte[] {(byte) 0xED, (byte) 0xA0, (byte) 0x80})::readChar);
    Console console = reading("3,14");
    assertEquals(3.0, console.readFloat());
    assertFault("decimal comma", console::readFloat);
  }

  @Test
  void flushesBeforeItReads() {
    Console console = reading("1");
    console.print("how many? ");
    assertEquals(1, console.readInt());
    assertEquals("how many? ", output.toString(UTF_8));
  }

  @Test
  void printsPastTheEndOfItsBuffer() {
    Console console = reading("");
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      for (long value : new long[] {0, 9, -10, 100, Long.MIN_VALUE, Long.MAX_VALUE}) {
        console.printInt(value);
        expected.append(value);
      }
    }
    console.printFloat(0.25, 50_000);
    console.flush();
    assertEquals(expected + "0.25" + "0".repeat(49_998), output.toString(UTF_8));
    assertFault("-1", () -> console.printFloat(1, -1));
  }

  @Test
  void timerNeedsAStartAndThenAStop() {
    Console console = reading("");
    console.timerStop();
    console.timerStart();
    assertFault("timer-stop", console::timerReport);
    console.timerStop();
    console.timerReport();
    console.flush();
    assertTrue(output.toString(UTF_8).matches("time \\(sec\\): \\d+\\.\\d{6}\n"));
  }

  @Test
  void onlyAClosedPipeIsQuiet() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (var sink = Channels.newOutputStream(pipe.sink())) {
      Console console = new Console(InputStream.nullInputStream(), sink);
      console.printInt(1);
      assertEquals(
          new Outcome.OutputClosed(), assertThrows(OutputFailure.class, console::flush).outcome());
    }
    for (String reason :
        List.of("No space left on device", "pipeline.log: disk full", "Pipe not connected")) {
      Outcome lost = new OutputFailure(new IOException(reason)).outcome();
      assertEquals(4, lost.exitStatus());
      assertTrue(lost.message().contains(reason));
    }
  }

  @Test
  void soIsAClosedPipeWithinJava() throws IOException {
    PipedInputStream reader = new PipedInputStream();
    Console console = new Console(InputStream.nullInputStream(), new PipedOutputStream(reader));
    reader.close();
    console.printInt(1);
    assertEquals(
        new Outcome.OutputClosed(), assertThrows(OutputFailure.class, console::flush).outcome());
  }
}
