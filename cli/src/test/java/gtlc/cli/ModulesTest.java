package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.cli.shell.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Programs of several files, on disk, through the commands. */
class ModulesTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path directory;

  private int gtlc(String... arguments) {
    out.reset();
    err.reset();
    return Main.run(
        new Terminal(
            InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, false),
        arguments);
  }

  private String save(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String shown(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(directory + File.separator, "");
  }

  private String errorsOf(String main) throws IOException {
    assertEquals(3, gtlc("check", save("main.gtlc", main)));
    return shown(err);
  }

  /** An untyped module that hands a typed one a wrong value. */
  private String saveBlamed(String folder) throws IOException {
    save(
        folder + "parts/twice.gtlc",
        "(module twice (exports twice)\n  (define (twice [n : Int]) : Int (* 2 n)))");
    save(
        folder + "parts/use.gtlc",
        "(module use (untyped) (imports twice) (exports go)\n  (define (go x) (twice x)))");
    return save(folder + "main.gtlc", "(module main (imports parts/use) (go 1) (go #t))");
  }

  @Test
  void blameNamesBothModulesInEveryEngine() throws IOException {
    String main = saveBlamed("");
    for (List<String> command :
        List.of(List.of("interpret", main), List.of("run", main), List.of("run", "-O0", main))) {
      assertEquals(1, gtlc(command.toArray(String[]::new)));
      assertEquals("Dynamic : 2\n", shown(out));
      assertEquals(
          """
          parts/use.gtlc:2:19: blame (context): expected Int, got Bool
            2 |   (define (go x) (twice x)))
              |                   ^^^^^
            cast:     from (Int -> Int) to Dyn
            value:    #t
            boundary: from module twice (parts/twice.gtlc) to module use (parts/use.gtlc)
            at fault: module use (parts/use.gtlc) broke the type: it handed the cast value something it cannot take
            note: the cast value has type (Int -> Int) because of this annotation (parts/twice.gtlc:2:23)
            2 |   (define (twice [n : Int]) : Int (* 2 n)))
              |                       ^^^
          """,
          shown(err));
    }
  }

  @Test
  void theCastTextAndTheProfileKnowEachFile() throws IOException {
    String main = saveBlamed("");
    assertEquals(0, gtlc("show", "cast", main));
    assertEquals(1, gtlc("run", save("printed.cast", out.toString(UTF_8))));
    assertTrue(shown(err).startsWith("parts/use.gtlc:2:19: blame (context)"), shown(err));
    assertTrue(shown(err).contains("at fault: module use (parts/use.gtlc)"), shown(err));

    assertEquals(1, gtlc("profile", "-O0", main));
    assertTrue(shown(out).contains("\nparts/use.gtlc:2:19 "), shown(out));
    assertEquals(1, gtlc("profile", "-O0", "--json", main));
    assertTrue(shown(out).contains("\"file\": \"parts/use.gtlc\""), shown(out));
  }

  @Test
  void aJarIsTheSameWhereverItsProgramIs() throws IOException {
    Path first = directory.resolve("first.jar");
    Path second = directory.resolve("second.jar");
    assertEquals(0, gtlc("compile", saveBlamed("here/"), "-o", first.toString()));
    assertEquals(0, gtlc("compile", saveBlamed("some/where/else/"), "-o", second.toString()));
    assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(second));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everySpellingOfAPathIsOneModule() throws IOException {
    Path once = Path.of(save("lib/once.gtlc", "(module once (exports n) (define n 7) 1)"));
    Files.createSymbolicLink(directory.resolve("alias.gtlc"), once);
    Files.createSymbolicLink(directory.resolve("linked"), once.getParent());
    String main =
        save("main.gtlc", "(module main (imports lib/once ./lib/../lib/once alias linked/once) n)");
    assertEquals(0, gtlc("interpret", main), shown(err));
    assertEquals("Int : 1\nInt : 7\n", shown(out));
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    assertEquals(
        """
        main.gtlc:1:23: error: cannot find the module `lists.gtlc`
          1 | (module main (imports lists.gtlc) (first 1))
            |                       ^^^^^^^^^^
          note: there is no file lists.gtlc.gtlc or lists.gtlc.grift
          hint: leave out the extension
        """,
        errorsOf("(module main (imports lists.gtlc) (first 1))"));
  }

  @Test
  void aCycleIsListedAtTheImportThatClosesIt() throws IOException {
    save("a.gtlc", "(module a (imports b))");
    save("b.grift", "(module b (imports a))");
    assertTrue(
        errorsOf("(module main (imports a))")
            .startsWith(
                "b.grift:1:20: error: this import closes a cycle: a.gtlc -> b.grift -> a.gtlc\n"),
        shown(err));
  }

  @Test
  void aPrivateNameIsTracedToItsModule() throws IOException {
    save("a.gtlc", "(module a (define secret 1))");
    assertEquals(
        """
        main.gtlc:1:26: error: `secret` is not exported by module a (a.gtlc)
          1 | (module main (imports a) secret)
            |                          ^^^^^^
          note: it is defined there (a.gtlc:1:19)
          1 | (module a (define secret 1))
            |                   ^^^^^^
          hint: add it to that module's (exports ...)
        """,
        errorsOf("(module main (imports a) secret)"));
  }

  @Test
  void aNameOfTwoImportsIsAnErrorOnlyWhereItIsUsed() throws IOException {
    save("a.gtlc", "(module a (exports x) (define x 1))");
    save("b.gtlc", "(module b (exports x) (define x 2))");
    assertEquals(
        0, gtlc("interpret", save("main.gtlc", "(module main (imports a b) (define x 3) x)")));
    assertEquals("Int : 3\n", shown(out));
    String headline = errorsOf("(module main (imports a b) x)").lines().findFirst().get();
    assertTrue(headline.matches("main.gtlc:1:28: error: .*module a .*module b .*"), headline);
  }

  @Test
  void theGuaranteeLoosensEveryTypedModule() throws IOException {
    assertEquals(0, gtlc("guarantee", saveBlamed("")));
    assertTrue(shown(out).contains("held on all 4 configurations"), shown(out));
  }
}
