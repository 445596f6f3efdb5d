package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.backend.Backend;
import gtlc.backend.Level;
import gtlc.castinsert.CastProgram;
import gtlc.castinsert.Lint;
import gtlc.castinsert.Programs;
import gtlc.frontend.Checked;
import gtlc.frontend.Source;
import gtlc.reference.Interpreter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case and example gives its stated result, in the same words, from every engine. */
class CorpusTest {
  @ParameterizedTest
  @MethodSource("gtlc.tests.Case#all")
  void givesItsStatedResult(Case example) {
    Checked<CastProgram> loaded = Programs.load(Source.of(example.name(), example.text()));
    if (!loaded.diagnostics().isEmpty()) {
      example.verify(new Run(3, "", loaded.diagnostics().get(0).render()), example.name());
      return;
    }
    CastProgram program = loaded.orElseThrow();
    Lint.check(program);
    Run interpreted = Run.of((in, out) -> Interpreter.run(program, in, out), example.input());
    example.verify(interpreted, example.name());
    for (Level level : Level.values()) {
      Run compiled = Run.of(Backend.compileChecked(program, level)::run, example.input());
      assertEquals(interpreted, compiled, level.name());
    }
  }
}
