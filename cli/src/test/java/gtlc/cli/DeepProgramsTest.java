package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.cli.shell.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command takes a program that is nested far too deeply for an ordinary stack. */
class DeepProgramsTest {
  private static final int DEPTH = 20_000;

  @TempDir Path directory;

  private static String nest(String before, String inner, String after) {
    return before.repeat(DEPTH) + inner + after.repeat(DEPTH);
  }

  @BeforeEach
  void writePrograms() throws IOException {
    Files.writeString(directory.resolve("sum.gtlc"), nest("(+ 1 ", "(ann 0 Dyn)", ")"));
    Files.writeString(directory.resolve("core.gtlc"), nest("((lambda (x) x) ", "1", ")"));
    Files.writeString(
        directory.resolve("type.gtlc"), "(define-type T " + nest("(Ref ", "Int", ")") + ") 1");
    Files.writeString(directory.resolve("one.gtlc"), "1");
  }

  @ParameterizedTest
  @CsvSource({
    "check @sum.gtlc, 0",
    "run @sum.gtlc, 0",
    "compile @sum.gtlc -o -, 0",
    "interpret @sum.gtlc, 0",
    "show cast @sum.gtlc, 0",
    "show optimized @sum.gtlc, 0",
    "show bytecode @sum.gtlc, 0",
    "profile -O0 @sum.gtlc, 0",
    "step --max-steps 2 @sum.gtlc, 5",
    "precision @core.gtlc @one.gtlc, 1",
    "relate --steps 1 --max-steps 1 @core.gtlc @core.gtlc, 0",
    "difftest @sum.gtlc, 0",
    "guarantee @sum.gtlc @sum.gtlc, 0",
    "guarantee @type.gtlc --samples 1, 0"
  })
  void endsAsItWouldOnAShallowOne(String line, int status) {
    String[] arguments =
        Stream.of(line.split(" ", -1))
            .map(
                word ->
                    word.startsWith("@") ? directory.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(errors, true, UTF_8),
            false,
            false);
    assertEquals(status, Main.run(terminal, arguments), () -> errors.toString(UTF_8));
  }
}
