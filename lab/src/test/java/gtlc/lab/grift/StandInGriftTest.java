package gtlc.lab.grift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stand-in refuses, prints and exits as Grift was seen to. */
class StandInGriftTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (define-type N Int) 1                        | no such form: define-type
          (module m 1)                                 | no such form: module
          (let* ([x 1]) x)                             | no such form: let*
          (when #t ())                                 | no such form: when
          (unless #t ())                               | no such form: unless
          (let f ([x 1]) x)                            | no named let
          (define (f) (define x 1) 2)                  | define inside a body
          (repeat (i 0 1) (a 0) 1 2)                   | need a begin
          (cond [#t 1 2] [else 3])                     | need a begin
          (switch 1 [(1) 1] [else 2 3])                | need a begin
          (fl+ 2.0 0.5)                                | without #i
          1e30                                         | without #i
          (lambda ([x]) x)                             | needs a type
          (λ (x) x)                                    | not ASCII
          (ann 1 ★)                                    | not a plain ASCII name
          (lambda ([f : (Int → Int)]) f)               | not a plain ASCII name
          (begin #\\λ)                                 | not ASCII
          (let ([f +]) f)                              | a primitive as a value
          (define x 1) (define (x) 2)                  | defined twice
          (tuple)                                      | not Unit
          (ann () (Tuple))                             | not Unit
          (let ([if 1]) if)                            | a keyword is bound
          (int? 1)                                     | unbound: int?
          (binary-not 1)                               | unbound: binary-not
          (flexpt 0.5 0.5)                             | unbound: flexpt
          (fltruncate 0.5)                             | unbound: fltruncate
          (letrec ([f (lambda () 1)] [x (f)]) x)       | uses a lambda beside it
          (+ 1 #t)                                     | error:
          """)
  void refusesWhatGriftLacks(String program, String objection) {
    List<String> objections = GriftDialect.objections(program);
    assertEquals(1, objections.size(), objections.toString());
    assertTrue(objections.get(0).contains(objection), objections.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (tuple 1 2) (ann 1 Dyn) 3                 | 0   | Tuple : ?/Dynamic : ?/Int : 3/
          1 (ann (ann #t Dyn) Int "mine")           | 1   | Int : 1/mine
          (ann (ann #t Dyn) Int)                    | 1   | Implicit cast in ascription on expression at p.grift:1:0
          (vector-ref (vector 2 0) 3)               | 1   | index out of bound 3
          1 (read-int)                              | 255 | Int : 1/
          """)
  void endsAsGriftDoes(String program, int status, String lines) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Source source = Source.of("p.grift", program);
    assertEquals(status, StandInGrift.run(source, InputStream.nullInputStream(), output));
    assertEquals(lines.replace('/', '\n'), output.toString(UTF_8));
  }

  @Test
  void writesNothingForARejectedProgram(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.grift"), "2.0");
    Path out = folder.resolve("p");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    List<String> arguments = List.of("-o", out.toString(), file.toString());
    assertEquals(1, StandInGrift.compile(arguments, new PrintStream(errors, true, UTF_8)));
    assertTrue(errors.toString(UTF_8).startsWith("p.grift:1:1: "));
    assertFalse(Files.exists(out));
  }

  @Test
  void isACommandThatWritesACommand(@TempDir Path folder) throws Exception {
    StandInGrift.install(folder);
    Files.writeString(
        folder.resolve("it's.grift"), "(+ 1 (read-int))\n(vector-ref (vector 1 0) 3)");
    String script = "./grift --backend C -O 3 -o p \"it's.grift\" && echo 41 | ./p";
    Process process = new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).start();
    assertEquals(
        "Int : 42\nindex out of bound 3",
        new String(process.getInputStream().readAllBytes(), UTF_8));
    assertEquals(1, process.waitFor());
  }
}
