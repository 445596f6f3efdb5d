package gtlc.lab.guarantee;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Worker;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuaranteeTest {
  private static final Worker WORKER = Worker.forSmallPrograms();

  @AfterAll
  static void stop() {
    WORKER.close();
  }

  private static TypedTree check(String name, String text) {
    return Driver.typeCheck(Source.of(name, text)).orElseThrow();
  }

  private static Walk walk(Runner runner, String text) {
    TypedTree program = check("more.gtlc", text);
    return new Walk(runner, Subject.of(program.source()), program, 100_000);
  }

  private static Walk.Result whole(Runner runner, String text) {
    Walk walk = walk(runner, text);
    return walk.through(walk.choose(10, 1), () -> {});
  }

  private static List<String> cure(Walk.Result result) {
    return result.text().lines().filter(line -> line.matches("more.gtlc:[0-9:]+ `.*")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          VALUE,         a,  VALUE,         a,  true
          VALUE,         a,  VALUE,         ab, false
          BLAME,         a,  VALUE,         a,  false
          BLAME,         a,  RUNTIME_ERROR, a,  false
          RUNTIME_ERROR, a,  VALUE,         a,  false
          VALUE,         a,  RUNTIME_ERROR, a,  false
          RUNTIME_ERROR, a,  RUNTIME_ERROR, a,  true
          VALUE,         ab, BLAME,         a,  true
          BLAME,         a,  BLAME,         ab, false
          INCONCLUSIVE,  a,  VALUE,         ab, true
          INCONCLUSIVE,  ab, VALUE,         a,  false
          INCONCLUSIVE,  ab, BLAME,         a,  true
          INCONCLUSIVE,  b,  BLAME,         a,  false
          VALUE,         a,  INCONCLUSIVE,  ab, false
          """)
  void theClauses(Run.Ending less, String low, Run.Ending more, String high, boolean allowed) {
    assertEquals(allowed, Gradual.violation(run(less, low), run(more, high)).isEmpty());
  }

  private static Run run(Run.Ending ending, String output) {
    return new Run(Engine.INTERPRETER, ending, output, ending.name(), "");
  }

  @Test
  void namesTheLeastThatMustBeLoosened() {
    String text = "(ann (ann (ann (tuple 1 2) Dyn) (Tuple Int Bool)) Dyn)\n(ann (ann 1 Dyn) Char)";
    Walk.Result result = whole(WORKER, text);
    assertEquals(Walk.Verdict.HELD, result.verdict());
    assertTrue(result.text().contains("all 10 configurations"), result.text());
    List<String> both = List.of("more.gtlc:1:44: `Bool`", "more.gtlc:2:18: `Char`");
    assertEquals(both, cure(result));
    String less = "(ann (ann (ann (tuple 1 2) Dyn) Dyn) Dyn) (ann (ann 1 Dyn) Dyn)";
    assertEquals(both, cure(walk(WORKER, text).against(check("less.gtlc", less))));
  }

  @Test
  void loosensTheTypesOfEveryModule() {
    TypedTree program =
        Driver.typeCheck(
                Bundle.of(
                    List.of(
                        Source.of(
                            "main.gtlc", "(module main (imports a) (f (ann (ann #t Bool) Dyn)))"),
                        Source.of("a.gtlc", "(module a (exports f) (define (f [x : Int]) x))"))))
            .orElseThrow();
    Walk walk = new Walk(WORKER, Subject.of(program.files()), program, 1000);
    String text = walk.through(walk.choose(0, 1), () -> {}).text();
    assertTrue(
        text.contains("held on all 4 configurations") && text.contains("\na.gtlc:1:39: `Int`"),
        text);
  }

  @Test
  void anEndlessProgramIsInconclusive() {
    assertEquals(Walk.Verdict.INCONCLUSIVE, whole(WORKER, "(define (f) : Int (f)) (f)").verdict());
  }

  @ParameterizedTest
  @CsvSource({
    "(ann 2 Dyn), prints something else",
    "(+ 1 (ann #t Dyn)), blames where",
    "(+ 1 #t), does not type-check"
  })
  void aLooserProgramThatBehavesOtherwiseIsACounterexample(String instead, String problem) {
    Runner faulty =
        job -> {
          Subject given = job.subject();
          Subject run =
              given.files().main().text().contains("Dyn")
                  ? given.with(given.files().map(file -> Source.of(file.name(), instead)))
                  : given;
          return WORKER.run(new Job(run, job.others(), job.steps(), job.comparable()));
        };
    Walk.Result result = whole(faulty, "(ann 1 Int)");
    assertEquals(Walk.Verdict.BROKEN, result.verdict());
    assertTrue(result.text().contains(problem), result.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (λ (f) (f 1))                     | (lambda ([f : (Int -> Int)]) (f 1)) |
          (define (f x) x)                  | (define (f [x : Int]) : Int x)      |
          (ann + (Dyn Int -> Int))          | (ann + (Int Dyn -> Int))            | 1:13
          (let ([x 1]) x)                   | (let ([x : Dyn 1]) x)               | 1:1
          (lambda ([x : Int] [y : Int]) 0)  | (lambda ([x : Int] [y : Dyn]) 0)    | 1:25
          (lambda ([x : Int]) 0)            | (lambda (x) 0)                      | 1:15
          (+ 1 2)                           | (+ 1 3)                             | 1:6
          (+ 1 (ann 2 Dyn))                 | (+ 1 2)                             | 1:6
          (lambda (x y) x)                  | (lambda (x y) y)                    | 1:15
          1 2                               | 1                                   | 1:3
          """)
  void pointsAtWhatIsNotALoosening(String less, String more, String place) {
    assertEquals(
        place,
        Loosening.obstacle(check("l", less), check("m", more))
            .map(error -> error.span().line() + ":" + error.span().column())
            .orElse(null));
  }
}
