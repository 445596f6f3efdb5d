package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.cli.shell.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources and input in the forms that editors save them in, through whole commands. */
class SavedFilesTest {
  private static final String SURFACE =
      "; é\n(fl+ (read-float) (read-float))\n #\\é (ann (ann 1 Dyn) Bool \"ß\")\n";
  private static final String CAST =
      "-- é\nprint #fl+(#read-float(), #read-float())\n print 'é' do 1<Int!><Bool? \"ß\">\n";

  private record Answer(int status, String output, String errors) {}

  @TempDir Path directory;

  private static Answer gtlc(byte[] input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var errors = new PrintStream(err, true, UTF_8);
    var terminal = new Terminal(new ByteArrayInputStream(input), out, errors, false, false);
    return new Answer(Main.run(terminal, arguments), out.toString(UTF_8), err.toString(UTF_8));
  }

  private static Answer gtlc(String... arguments) {
    return gtlc(new byte[0], arguments);
  }

  private String save(String name, byte[] content) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, content).toString();
  }

  private String save(String name, String text) throws IOException {
    return save(name, text.getBytes(UTF_8));
  }

  private static byte[] saved(String text, String form) {
    return switch (form) {
      case "UTF-8", "UTF-16LE", "UTF-16BE" -> ("\uFEFF" + text).getBytes(Charset.forName(form));
      case "windows-1252" -> text.replace(' ', '\u00A0').getBytes(Charset.forName(form));
      case "CRLF" -> text.replace("\n", "\r\n").getBytes(UTF_8);
      case "CR" -> text.replace('\n', '\r').getBytes(UTF_8);
      case "no-break spaces" -> text.replace(' ', '\u00A0').getBytes(UTF_8);
      case "tabs" -> text.replace(' ', '\t').getBytes(UTF_8);
      default -> text.stripTrailing().getBytes(UTF_8);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "windows-1252",
        "CRLF",
        "CR",
        "no-break spaces",
        "tabs",
        "no final newline"
      })
  void everyFormGivesTheSameResultAndPlace(String form) throws IOException {
    String surface = save("a b.GTLC", saved(SURFACE, form));
    String cast = save("a b.Cast", saved(CAST, form));
    for (String command : List.of("run", "interpret")) {
      for (String file : List.of(surface, cast)) {
        Answer answer = gtlc(saved(" 1.5\n 2\n", form), command, file);
        assertEquals("Float : 3.500000000\nChar : #\\é\n", answer.output(), answer.errors());
        List<String> lines = answer.errors().lines().toList();
        String place = file + (file.equals(cast) ? ":3:22" : ":3:6");
        assertEquals(place + ": blame: expected Bool, got Int [ß]", lines.get(0));
        assertTrue(
            lines.get(1).substring(lines.get(2).indexOf('^')).matches("(\\(ann\\h+\\(|<Bool).*"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p.gtlc | (ann 1 Int “a”)   | curly
          p.cast | 1<Int!><Int? “a”> | curly
          p.gtlc | (fl+ 1,5 2.0)     | decimal comma
          p.cast | print 1,5         | decimal comma
          p.gtlc | '#lang racket'    | Racket
          p.cast | '#lang racket'    | Racket
          """)
  void aHabitFromElsewhereIsNamed(String name, String text, String cause) throws IOException {
    Answer answer = gtlc("check", save(name, text));
    assertEquals(3, answer.status());
    assertTrue(answer.errors().contains(cause), answer.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x ; \033", "(%/ 1 0) ; \033", "(ann (ann 1 Dyn) Bool \"\033\")"})
  @DisabledOnOs(OS.WINDOWS)
  void noControlCharacterReachesTheTerminal(String text) throws IOException {
    String file = save("\033[2J.gtlc", text);
    for (String command : List.of("run", "interpret", "step")) {
      Answer answer = gtlc(command, file);
      assertTrue(answer.errors().contains("001B"), answer.errors());
      assertFalse((answer.output() + answer.errors()).contains("\033"), command);
    }
    for (String form : List.of("cast", "optimized")) {
      assertFalse(gtlc("show", form, file).output().contains("\033"), form);
    }
    assertFalse(gtlc("interpret", "--max-steps=0", file).errors().contains("\033"));
  }

  @Test
  void printedCastsReadBackFromStandardInput() throws IOException {
    String file = save("p.gtlc", "1\n(not (ann 1 Dyn))");
    Answer answer = gtlc(gtlc("show", "cast", file).output().getBytes(UTF_8), "run", "-");
    assertEquals("Int : 1\n", answer.output());
    assertTrue(answer.errors().startsWith(file + ":2:6: blame: "), answer.errors());
  }

  @Test
  void aJarOfPrintedCastsHoldsNoDirectory() throws IOException {
    assertArrayEquals(jarOfPrintedCasts("one"), jarOfPrintedCasts("another"));
  }

  private byte[] jarOfPrintedCasts(String folder) throws IOException {
    String source = save(folder + "/p.gtlc", "(not (ann 1 Dyn))");
    String elsewhere = "do blame Int @\"C:\\\\" + folder + "\\\\q.gtlc\":1:1\n";
    String cast = save(folder + "/p.cast", gtlc("show", "cast", source).output() + elsewhere);
    assertEquals(new Answer(0, "", ""), gtlc("compile", cast, "-o", cast + ".jar"));
    return Files.readAllBytes(Path.of(cast + ".jar"));
  }
}
