package gtlc.lab.grift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Features;
import gtlc.lab.generate.Generator;
import gtlc.lab.lattice.Answers;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A translation is in Grift's dialect, and as a program of ours it does what the original does. */
class GriftTextTest {
  private static final long STEPS = 300_000;
  private static final Pattern INPUT = Pattern.compile("^;; in: ?(.*)$", Pattern.MULTILINE);

  /** What is the same in a translation: all but the positions. */
  private record Behaviour(String output, int status, @Nullable String label) {
    static Behaviour of(TypedTree tree, String input) {
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      Outcome outcome =
          tree.castTerm().interpret(new ByteArrayInputStream(input.getBytes(UTF_8)), output, STEPS);
      return new Behaviour(
          Answers.withoutTimes(output.toString(UTF_8)),
          outcome.exitStatus(),
          outcome instanceof Outcome.Blame blame ? blame.context() + " " + blame.label() : null);
    }

    boolean isCutShort() {
      return status == 5;
    }
  }

  private static TypedTree tree(String text) {
    return Driver.typeCheck(Source.of("p.gtlc", text)).orElseThrow();
  }

  /** Checks a translation, and tells whether there is one and both ran to their end. */
  private static boolean agrees(TypedTree original) {
    String text;
    try {
      text = GriftText.of(original);
    } catch (Untranslatable refusal) {
      assertTrue(refusal.getMessage().matches(".+:\\d+:\\d+: .*Grift.*"), refusal.getMessage());
      return false;
    }
    String both = ProgramFiles.listing(original.files()) + "\nbecame\n" + text;
    assertEquals(List.of(), GriftDialect.objections(text), both);
    String input =
        INPUT
            .matcher(original.source().text())
            .results()
            .map(line -> line.group(1) + "\n")
            .collect(Collectors.joining());
    Behaviour expected = Behaviour.of(original, input);
    Behaviour actual = Behaviour.of(tree(text), input);
    if (expected.isCutShort() || actual.isCutShort()) {
      return false;
    }
    assertEquals(expected, actual, both);
    return true;
  }

  private static List<TypedTree> programsIn(String folder) throws IOException {
    List<TypedTree> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".gtlc")).sorted().toList()) {
        boolean isImported =
            !file.endsWith(ProgramFiles.MAIN)
                && Files.exists(file.resolveSibling(ProgramFiles.MAIN));
        if (!isImported && !file.getParent().endsWith("held-out")) {
          Source source = Source.of(file.toString(), Files.readString(file));
          Checked<TypedTree> checked = Driver.typeCheck(Loader.onDisk(source, file));
          if (checked.diagnostics().isEmpty()) {
            programs.add(checked.orElseThrow());
          }
        }
      }
    }
    return programs;
  }

  @ParameterizedTest
  @CsvSource({"benchmarks, 15", "examples, 8", "tests/src/test/resources/cases, 100"})
  void keepsTheMeaningOfOurPrograms(String folder, int fewest) throws IOException {
    long agreed = programsIn(folder).stream().filter(GriftTextTest::agrees).count();
    assertTrue(agreed >= fewest, "only " + agreed);
  }

  @Test
  void keepsTheMeaningOfGeneratedProgramsTypedOrNot() {
    Generator generator =
        new Generator(Features.parse("-type-tests", Dialect.GTLC), Generator.USUAL_SIZE);
    int agreed = 0;
    for (int number = 0; number < 30; number++) {
      Bundle files = generator.program(16, number);
      agreed += agrees(Driver.typeCheck(files).orElseThrow()) ? 1 : 0;
      String text = files.main().text();
      if (!text.contains("(module ")) {
        agreed += agrees(tree("(module m (untyped)\n" + text + "\n)")) ? 1 : 0;
      }
    }
    // The others use a primitive or a character that Grift lacks.
    assertTrue(agreed >= 15, "only " + agreed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (define-type S (Tuple ℕ (→ S))) (λ ([s : S] [x]) s) | (lambda ([s : (Rec S (Tuple Int (-> S)))] x) s)
          (define-type Int (Ref Int)) (λ ([x : Int]) x)  | (lambda ([x : (Rec my-Int (Ref my-Int))]) x)
          (tuple 2.0 1e30 -0.0 1/4 -1e999 (tuple))       | (tuple #i2.0 #i1.0e30 #i-0.0 #i0.25 (fl/ #i-1.0 #i0.0) ())
          (repeat (i 0 2) (a 0) 1 2)                     | (repeat (i 0 2) (a 0) (begin 1 2))
          (cond [#t 1 2] [else 3])                       | (cond [#t (begin 1 2)] [else 3])
          (let* ([x 1] [x : Dyn x]) 0 x)                 | (let ([x 1]) (let ([x-2 : Dyn x]) 0 x-2))
          (define f 1) (let f ([n f]) : Int n)           | (define f 1) (letrec ([f-2 (lambda (n) : Int n)]) (f-2 f))
          (λ ([v : (MVect (MRef Int))]) (munbox (mvector-ref v 0))) | (lambda ([v : (MVect (MRef Int))]) (munbox (mvector-ref v 0)))
          (λ (mbox) (mvector-length (gunbox mbox)))      | (lambda (my-mbox) (mvector-length (unbox my-mbox)))
          (unless #f 1 ())                               | (if #f () (begin 1 ()))
          (define (f) (define x 1) x)                    | (define (f) (let ([x 1]) x))
          (let ([x not]) x)                              | (let ([x (lambda ([x : Bool]) (not x))]) x)
          (letrec ([f not] [b (f #t)]) b)                | (letrec ([f : Dyn (begin (lambda ([x : Bool]) (not x)))] [b : Dyn (f #t)]) b)
          (define x 1) (define x-2 x) (define x x-2)     | (define x 1) (define x-2 x) (define x-3 x-2)
          (λ (if + x' α 1+) (when #t if))                | (lambda (my-if my-+ x_ _ _1+) (if #t my-if ()))
          (: 1 Dyn "a \\"b\\"\\n")                       | (ann 1 Dyn "a \\"b\\"\\n")
          (module m (untyped) (define (f [n : Int]) (+ n 1)) (f 2)) | (define (f n) (+ n 1)) (f 2)
          (module m (untyped) (let ([b (box 1)]) (if b 1 #t))) | (let ([b : Dyn (box (ann 1 Dyn))]) (if b (ann 1 Dyn) (ann #t Dyn)))
          """)
  void rewrites(String ours, String grifts) throws Untranslatable {
    assertEquals(grifts, GriftText.of(tree(ours)).replaceAll("\\s+", " ").strip());
    assertTrue(agrees(tree(ours)));
  }

  @Test
  void putsModulesInOneFileUnderTheirNames() throws Untranslatable {
    Bundle files =
        Bundle.of(
            List.of(
                Source.of("main.gtlc", "(module main (imports a) (define n 2) (+ n (get)))"),
                Source.of("a.gtlc", "(module a (exports get) (define n 1) (define (get) n))")));
    assertEquals(
        """
        ;;; a.gtlc

        (define n 1)

        (define (get) n)

        ;;; main.gtlc

        (define n-2 2)

        (+ n-2 (get))
        """,
        GriftText.of(Driver.typeCheck(files).orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 (int? 1)                             | 1:3: Grift has no type tests, such as int?
          (let ([f binary-not]) 1)               | 1:10: Grift has no binary-not
          (flexpt 1.0 2.0)                       | 1:1: Grift has no flexpt
          (fltruncate 1.0)                       | 1:1: Grift has no fltruncate
          1 #\\λ                                 | 1:3: Grift has no character beyond ASCII, such as #\\λ
          (letrec ([x (f)] [f (lambda () 1)]) x) | 1:14: in Grift, a letrec binding that is not a lambda cannot call one that is, such as f
          """)
  void refusesWithThePlaceAndTheReason(String program, String message) {
    assertEquals(
        "p.gtlc:" + message,
        assertThrows(Untranslatable.class, () -> GriftText.of(tree(program))).getMessage());
  }

  @Test
  void refusesATypeThatIsTooLargeToWriteOut() {
    String doubling =
        "(define-type T Int)" + "(define-type U T) (define-type T (Tuple U U))".repeat(60);
    TypedTree tree = tree(doubling + "\n(lambda ([x : T]) 1)");
    String message = assertThrows(Untranslatable.class, () -> GriftText.of(tree)).getMessage();
    assertTrue(message.startsWith("p.gtlc:2:11: Grift cannot name a type"), message);
  }
}
