package gtlc.lab.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.source.Source;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Dialect;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final String BLAMES = "(print-int 1) (ann (ann #t Dyn) Int \"p\")";

  private static Rendition ours(String text, Dialect dialect) {
    return Rendition.of(
        Subject.of(Source.of("p.gtlc", text)), dialect, Runner.IN_THIS_PROCESS, 1000);
  }

  private static String firstToDiffer(Rendition ours, int status, String output, String errors) {
    Execution theirs =
        new Execution(Execution.End.EXITED, status, output.replace('/', '\n'), errors);
    return Stream.of(Comparison.values())
        .filter(level -> level.of(ours, theirs).isPresent())
        .findFirst()
        .map(Object::toString)
        .orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1Unit : ()/     | /tmp/a:1/p.gtlc:1:15: blame: no [p]     | none
          1 | 1Unit : ()/more | 1:15: blame: no [p]                     | none
          1 | 1Unit : ()/     | p.gtlc:1:16: blame: no [p]              | blame
          1 | 1Unit : ()/     | p.gtlc:1:15: blame (context): no [p]    | blame
          1 | 1Unit : ()/     | p.gtlc:1:15: blame: no                  | blame
          1 | 1Unit : ()/     | a cast failed                           | blame
          4 | 1Unit : ()/     | p.gtlc:1:15: blame: no [p]              | status
          0 | 1Unit : ()/     | p.gtlc:1:15: blame: no [p]              | output
          1 | 1               | p.gtlc:1:15: blame: no [p]              | output
          """)
  void eachLevelAsksMoreThanTheLast(int status, String output, String errors, String level) {
    assertEquals(level, firstToDiffer(ours(BLAMES, Dialect.GTLC), status, output, errors));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (tuple 1 2)                 | 0 | Tuple : ?/           | none
          (tuple 1 2)                 | 0 | Tuple : ?/more       | output
          (vector-ref (vector 1 0) 3) | 1 | index out of bound 3 | none
          (vector-ref (vector 1 0) 3) | 4 | ''                   | status
          """)
  void griftIsComparedAsItPrintsAndEnds(String program, int status, String output, String level) {
    assertEquals(level, firstToDiffer(ours(program, Dialect.GRIFT), status, output, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "(%<< 1 60), 61 bits",
    "(%% 1 0), does not check",
    "(vector -1 0), does not check",
    "(int? 1), type tests"
  })
  void griftIsNotHeldToWhatItLeavesOpen(String program, String reason) {
    String obstacle = ours(program, Dialect.GRIFT).obstacle();
    assertTrue(obstacle.contains(reason), obstacle);
  }
}
