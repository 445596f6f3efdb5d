package gtlc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.Main;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a transcript cannot show: pipes, interrupts and the keys of a terminal. */
class ReplTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(String input, OutputStream output) {
    return new Terminal(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        output,
        new PrintStream(err, true, UTF_8),
        false,
        false);
  }

  @Test
  void pipedInputHasNoPromptsAndNoEcho() {
    String script =
        """
        (define (f x) ; a bracket in a comment: (
          #| and in another:
          ) |# (tuple x #\\( (ann 1 Int "(
        ")))
        (f (read-int))
        42
        (not 1)
        :type f
        (f
        """;
    assertEquals(0, Main.run(terminal(script, out), "repl"));
    assertEquals("Dynamic : (tuple 42 #\\( 1)\n(Dyn -> Dyn)\n", out.toString(UTF_8));
    assertEquals(
        List.of(
            "<entry 3>:1:6: error: expected Bool, got Int",
            "<entry 5>:1:1: error: this `(` is never closed"),
        err.toString(UTF_8).lines().filter(line -> line.startsWith("<")).toList());
  }

  @Test
  void anInterruptEndsOnlyTheEntry() {
    Thread repl = Thread.currentThread();
    OutputStream interrupting =
        new OutputStream() {
          @Override
          public void write(int oneByte) {
            out.write(oneByte);
            if (oneByte == '7') {
              repl.interrupt();
            }
          }
        };
    String script =
        """
        (define b (box 0)) (define (spin) (spin))
        (define kept 1) (box-set! b 2) 7 (define lost (spin))
        (+ kept (unbox b))
        lost
        """;
    assertEquals(0, Main.run(terminal(script, interrupting), "repl"));
    assertEquals("Unit : ()\nInt : 7\nInt : 3\n", out.toString(UTF_8));
    assertTrue(
        err.toString(UTF_8)
            .startsWith("gtlc: interrupted\n<entry 4>:1:1: error: `lost` is not defined"),
        err.toString(UTF_8));
  }

  @Test
  void stopsWhenItsOutputFails() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertEquals(4, Main.run(terminal("\uFEFF:type 1\n2\n", full), "repl"));
    assertEquals(
        "gtlc: runtime error: cannot write the output: No space left on device\n",
        err.toString(UTF_8));
  }

  @Test
  void aTerminalContinuesCompletesAndRemembers(@TempDir Path directory) throws IOException {
    String keys =
        "(define (triangle n)\r(box-set! (box 0) n))\r(trian\t5)\r\020\r:ty\ttrian\t\r:casts tr\t\r#\\λ\r:q\r";
    Path history = directory.resolve("history");
    Session session = new Session(Strategy.MERGED);
    DumbTerminal screen =
        new DumbTerminal(
            "test",
            "xterm",
            new ByteArrayInputStream(keys.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            UTF_8);
    try (Lines lines = new EditedLines(screen, session, history, () -> {})) {
      assertEquals(0, new Repl(terminal("", out), session, lines).run());
    }
    assertEquals(
        "triangle : (Dyn -> Dyn)\nDynamic : ()\nDynamic : ()\n(Dyn -> Dyn)\nThe casts are transient.\nDynamic : #\\λ\n",
        out.toString(UTF_8));
    assertEquals("", err.toString(UTF_8));
    assertTrue(Files.readString(history).contains("(triangle 5)"));
  }
}
