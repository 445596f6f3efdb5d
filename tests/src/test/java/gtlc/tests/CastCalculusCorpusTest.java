package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each program of the corpus means the same when it is printed and read, and when it is stepped.
 */
class CastCalculusCorpusTest {
  static List<Case> accepted() throws IOException {
    return Case.all().stream().filter(each -> each.castTerm().diagnostics().isEmpty()).toList();
  }

  private static Run interpret(CastTerm program, Case example) {
    return Run.of((in, out) -> program.interpret(in, out, Long.MAX_VALUE), example.input());
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void readsBackFromItsPrintedForm(Case example) {
    CastTerm program = example.castTerm().orElseThrow();
    String printed = program.print();
    CastTerm reread = Driver.castTerm(Source.of("printed.cast", printed)).orElseThrow();
    assertEquals(printed, reread.print());
    example.verify(interpret(reread, example), example.name());
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void stepsToTheInterpretersOutcome(Case example) {
    CastTerm program = example.castTerm().orElseThrow();
    Run stepped = Run.of((in, out) -> program.reduce(in, out, Long.MAX_VALUE), example.input());
    assertEquals(interpret(program, example), stepped);
  }
}
