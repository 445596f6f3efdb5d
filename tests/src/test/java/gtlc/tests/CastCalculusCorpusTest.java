package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.castinsert.insert.Programs;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.Source;
import gtlc.reference.Interpreter;
import gtlc.reference.paper.reduction.Stepper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each program of the corpus means the same when it is printed and read, and when it is stepped.
 */
class CastCalculusCorpusTest {
  static List<Case> accepted() throws IOException {
    return Case.all().stream()
        .filter(each -> Programs.load(source(each)).diagnostics().isEmpty())
        .toList();
  }

  private static Source source(Case example) {
    return Source.of(example.name(), example.text());
  }

  private static Run interpret(CastProgram program, Case example) {
    return Run.of((in, out) -> Interpreter.run(program, in, out), example.input());
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void readsBackFromItsPrintedForm(Case example) {
    CastProgram program = Programs.load(source(example)).orElseThrow();
    String printed = CastPrinter.print(program);
    CastProgram reread = Programs.load(Source.of("printed.cast", printed)).orElseThrow();
    assertEquals(printed, CastPrinter.print(reread));
    example.verify(interpret(reread, example), example.name());
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void stepsToTheInterpretersOutcome(Case example) {
    CastProgram program = Programs.load(source(example)).orElseThrow();
    Run stepped =
        Run.of((in, out) -> Stepper.run(program, in, out, Long.MAX_VALUE), example.input());
    assertEquals(interpret(program, example), stepped);
  }
}
